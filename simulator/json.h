/* What a script's run prints: JSON Lines. With no script, these do nothing. */
#pragma once

void json_raw(const char *text);
void json_string(const char *text);
void json_end_line(void);

/* One line: {"key":"value"}. */
void json_event(const char *key, const char *value);
