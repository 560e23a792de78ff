/* The script language of docs/simulator.md. Its time is simulated. */
#pragma once

#include <stdbool.h>

/* NULL reads standard input. */
void script_open(const char *path);
bool script_is_running(void);
int script_clock(void);

/* Does a little more of the script. Returns false when instead time has passed idle, at most that many milliseconds. */
bool script_advance(int milliseconds);

/* Ends the run with the current line's number. */
_Noreturn void script_fail(const char *format, ...) __attribute__((format(printf, 1, 2)));
