/* One queue of input, from the user or a script, for the board and the widgets alike. */
#pragma once

#include "keymap.h"

enum input_kind {
  INPUT_TIMEOUT,
  /* USB, power-off or the window closing. From then on, every read gives this. */
  INPUT_CLOSE,
  INPUT_ACTION, /* a: the action, b: repeats */
  INPUT_TOUCH,  /* a, b: x and y */
  INPUT_CLICK,
  INPUT_HOLD,
  INPUT_HOVER,    /* a, b: x and y. These two mean nothing in most widgets. */
  INPUT_SHORTCUT, /* a: a GO_SHORTCUT_ */
  INPUT_OPEN,     /* text; closes widgets first, as INPUT_BOARD does */
  /* From a desktop keyboard, while `input_wants_typing`. */
  INPUT_CHARACTERS, /* text */
  INPUT_BACKSPACE,
  INPUT_ENTER,
  /* For the desktop's editor. */
  INPUT_KEY,       /* a, b: SDL's key and modifiers */
  INPUT_COMPOSING, /* text: what an input method has not yet settled on */
  INPUT_DRAG,      /* a, b: x and y */
  /* From a script. */
  INPUT_CHOOSE, /* text */
  INPUT_TYPE,   /* text */
  INPUT_CANCEL,
  INPUT_CURSOR, /* a, b: x and y on the board */
  INPUT_DUMP,
  INPUT_REPAINT,
  INPUT_LANGUAGE,
  INPUT_EVALUATE, /* a: the symmetry */
  /* Reads as INPUT_CANCEL, again and again, until the board gets it. */
  INPUT_BOARD,
};

struct input {
  enum input_kind kind;
  int a, b;
};

enum typing { TYPING_NONE, TYPING_NUMBER, TYPING_TEXT, TYPING_IN_EDITOR };
/* A widget that opened over the board follows the pointer. */
extern bool input_wants_hover;
extern enum typing input_wants_typing;

/* What stands in for the user and the clock. */
struct input_script {
  int (*clock)(void);
  /* Does a little more. Returns false when instead time has passed idle, at most that many milliseconds. */
  bool (*advance)(int milliseconds);
  void (*fail)(const char *format, ...);
};

void input_follow(const struct input_script *script);

void input_push(enum input_kind kind, int a, int b);
void input_push_text(enum input_kind kind, const char *text);
void input_push_button(uint32_t buttons, enum phase phase);

struct input input_next(int milliseconds);
/* Waits without taking anything. Returns whether there is input. */
bool input_peek(int milliseconds);
/* The input last read will be read again. */
void input_put_back(void);
bool input_is_closing(void);
bool input_is_resize_waiting(void);
/* Each widget then gets INPUT_CANCEL, until the board takes INPUT_BOARD. */
bool input_is_leaving_widgets(void);

/* For INPUT_REPAINT with a size: called as it is read, when nothing is being drawn. */
extern void (*input_resize)(int width, int height);

/* The text of the input last read. */
const char *input_text(void);
void input_set_text(const char *text);

/* The input last read means nothing on this screen. That ends a script; a user's is dropped. */
void input_misfit(const char *screen);

int input_clock(void);
