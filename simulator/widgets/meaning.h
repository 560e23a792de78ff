/* What the module says that a widget's words stand for. */
#pragma once

/* A GO_MEANING_. */
int meaning_of(const char *words);
/* The desktop's key for a menu's item, or "". */
const char *meaning_key(const char *label);
