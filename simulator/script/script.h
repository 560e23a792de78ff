/* The script language of docs/simulator.md. Its time is simulated. */
#pragma once

#include <stdbool.h>

/* NULL reads standard input. */
void script_open(const char *path);
bool script_is_running(void);
/* A person gets the first start's questions, and a script only if it asks. */
void script_ask_for_welcome(void);
bool script_is_welcomed(void);
/* As YYYYMMDD: 0 until the script sets the clock. */
int script_date(void);
bool script_battery_is_critical(void);

/* Ends the run with the current line's number. */
_Noreturn void script_fail(const char *format, ...) __attribute__((format(printf, 1, 2)));
