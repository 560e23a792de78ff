/* What the host gives a platform. */
#pragma once

#include "engine_requests.h"
#include "platform.h"

/* Runs until the user quits or the platform sends GO_EVENT_QUIT. Returns NULL, or why it could not. */
const char *goban_run(void);

/* For a platform to call from inside platform_wait or a widget. Returns 0 after a trap. */
int goban_send(int event, int a, int b);

/* An item of the open list; valid until the module next runs. */
const char *goban_list_label(int index);

/* For a platform that has no screen, and only sends events. */
const char *goban_start(void);
