/* What the parts of the stand-in share. Each fills in its members of `api` before main. */
#pragma once

#include "plugin.h"

#define INSTALL __attribute__((constructor)) static void install(void)

extern struct plugin_api api;

extern int free_bytes, open_handles;
extern bool is_disk_failing;
/* Adds an entry even if the name is there already, as a power cut in a rename does. */
void plant_file(const char *path, const char *text);
void visit_files(void (*visit)(const char *path, const char *text));

/* A line of output: its kind, a tab, and the rest. */
void note(const char *kind, const char *format, ...) __attribute__((format(printf, 2, 3)));
/* What would stop or harm a player. */
_Noreturn void panic(const char *why);
void send_event(unsigned short id);
void insert_cable(void);

/* The remote's Play, as the firmware handles it. Returns whether it found a playlist. */
bool resume_playlist(void);

void light_screen(void);
void tick_screen(void);
void note_screen(void);
/* As a widget does, which leaves nothing of the board. */
void cover_screen(void);

/* One hundredth of a second. */
void tick(void);
void post_button(long id, intptr_t data);
/* What the script has told the open widget to pick or to type. It arrives as this button. */
#define ANSWER (BUTTON_MULTIMEDIA | 0x100)
#define CANCEL (ANSWER + 1)
/* With one of the firmware's actions added. */
#define ACTION (BUTTON_MULTIMEDIA | 0x1000)
extern char answer[];
extern bool is_slow, has_suspended_poweroff;
/* Carries out lines up to `start`, and returns the path that follows that. */
const char *run_preamble(void);
