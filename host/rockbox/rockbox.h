/* What the files of the Rockbox platform share. */
#pragma once

#include "variants.h"

#include "../goban.h"

#define SHIPPED_FOLDER ROCKBOX_DIR "/goban_wasm"

/* Takes the LCD for the board, at the start and after each widget. */
void screen_claim(void);
/* While this is on, a screen that wakes is sent the whole picture again. */
void screen_watch_waking(bool watching);

/* Boosts the CPU, or lets it rest while waiting for the user. */
void system_set_working(bool working);
/* Holds off the idle power-off and the backlight's timeout, if the module asked for that. Call while waiting. */
void system_stay_awake(void);
/* How many ticks may pass between those calls. */
long system_longest_sleep(void);
bool system_has_audio_buffer(void);
void system_finish(void);

bool speech_is_wanted(void);
bool speech_is_waiting(void);
/* Hands the voice the words that are due. Call while waiting. */
void speech_go_on(void);

/* Lets a press cut short what Rockbox's keyboard spells. Runs on another thread, and returns how many ticks to sleep.
 */
int speech_watch_keyboard(void);
void speech_note_keyboard(bool is_open);

struct list_source {
  const char *(*label_of)(int index);
  void (*announce)(int index);
};

/* Returns the chosen index, or GO_LIST_REPLY_CANCELLED. */
int list_show(const struct list_source *source, const char *title, int count, int selected);
/* For screens of our own that take the keys of a list. */
int list_next_action(void);
int list_step_of(int action);
bool list_is_left_by(int action);

/* Around one of Rockbox's own widgets. */
void widget_enter(void);
void widget_leave(bool met_usb);

/* The board takes points, lists follow the user's setting, and some widgets know only the 3x3 grid. */
enum touch_use { TOUCH_POINTS, TOUCH_AS_SET, TOUCH_GRID };
void input_use_touch(enum touch_use use);

void input_set_text(const char *text);
bool input_knows_pad(void);
const char *input_button_names(void);
/* Lets a held power button switch off again. */
void input_allow_poweroff(void);
/* Back on the board: forgets the buttons that a widget saw. */
void input_resume(void);
/* Waits for the user's next input and keeps it for platform_wait. Returns whether there was one. */
bool input_peek(long ticks);
/* Takes what input_peek found. Returns its GO_ACTION_. */
int input_drop(void);

/* Takes any button or action. USB and power-off are held back until the game is saved: it returns true for them. */
bool input_handle_system(long event);
/* For USB that one of Rockbox's widgets has dealt with already. */
void input_close(void);
/* Whether it is ending, for USB or power-off. */
bool input_is_closing(void);
/* The event that was held back, or 0. */
long input_closing_event(void);
