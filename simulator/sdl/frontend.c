/* Turns the desktop's events into input. */
#include "frontend.h"
#include "options.h"

#include <SDL_ttf.h>

#include "abi.h"
#include "audio.h"
#include "disk.h"
#include "input.h"
#include "widgets/music.h"
#include "pad.h"
#include "target.h"
#include "window.h"

const char frontend_name[] = "goban-sim";
const bool frontend_has_window = true;

static SDL_Point pointer;

void frontend_start(const struct options *options) {
  /* An input method shows its own list of candidates. */
  SDL_SetHint("SDL_IME_SHOW_UI", "1");
  if (SDL_Init(SDL_INIT_VIDEO) || TTF_Init()) usage_error("cannot open a window: %s", SDL_GetError());
  /* With no display SDL falls back on a window that nobody could see or close. */
  if (!options->script && !SDL_getenv("SDL_VIDEODRIVER") && !SDL_strcmp(SDL_GetCurrentVideoDriver(), "offscreen")) {
    usage_error("cannot open a window: there is no display. goban-headless needs none.");
  }
  window_open(options->scale);
  pointer = (SDL_Point){target->width / 3, target->height / 6};
}

void frontend_stop(void) {
  frontend_stop_music();
  window_close();
  SDL_Quit();
}

void frontend_present(void) { window_invalidate(); }

bool frontend_pointer(int *x, int *y) {
  *x = pointer.x;
  *y = pointer.y;
  return target_is_desktop();
}

/* Returns whether the key was one for editing. */
static bool type_key(SDL_Keysym key) {
  bool is_text = input_wants_typing == TYPING_TEXT;
  if (input_wants_typing == TYPING_IN_EDITOR) input_push(INPUT_KEY, key.sym, key.mod);
  else if (key.sym == SDLK_BACKSPACE) input_push(INPUT_BACKSPACE, 0, 0);
  else if (!is_text) return false;
  else if (key.sym == SDLK_RETURN && key.mod & KMOD_SHIFT) input_push_text(INPUT_CHARACTERS, "\n");
  else if (key.sym == SDLK_RETURN) input_push(INPUT_ENTER, 0, 0);
  else if (key.sym == SDLK_ESCAPE) input_push(INPUT_CANCEL, 0, 0);
  else if (key.sym == SDLK_LEFT) input_push(INPUT_ACTION, GO_ACTION_BACK, 0);
  else if (key.sym == SDLK_RIGHT) input_push(INPUT_ACTION, GO_ACTION_FORWARD, 0);
  else if (key.sym == SDLK_v && key.mod & (KMOD_CTRL | KMOD_GUI)) {
    char *pasted = SDL_GetClipboardText();
    input_push_text(INPUT_CHARACTERS, pasted);
    SDL_free(pasted);
  }
  return true;
}

/* -1 for a key that is none. */
static int shortcut_for(SDL_Keysym key) {
  bool is_shifted = key.mod & KMOD_SHIFT;
  if (key.sym == SDLK_HOME) return GO_SHORTCUT_START;
  if (key.sym == SDLK_END) return GO_SHORTCUT_END;
  if (key.sym == SDLK_DELETE) return GO_SHORTCUT_DELETE;
  if (!(key.mod & (KMOD_CTRL | KMOD_GUI))) return -1;
  switch (key.sym) {
  case SDLK_z: return is_shifted ? GO_SHORTCUT_REDO : GO_SHORTCUT_UNDO;
  case SDLK_y: return GO_SHORTCUT_REDO;
  case SDLK_s: return is_shifted ? GO_SHORTCUT_SAVE_AS : GO_SHORTCUT_SAVE;
  case SDLK_o: return GO_SHORTCUT_OPEN;
  case SDLK_n: return GO_SHORTCUT_NEW;
  case SDLK_r: return GO_SHORTCUT_REVIEW;
  case SDLK_e: return GO_SHORTCUT_COMMENT;
  default: return -1;
  }
}

static void handle_key(SDL_KeyboardEvent event) {
  bool is_down = event.type == SDL_KEYDOWN;
  if (event.keysym.sym == SDLK_KP_ENTER) event.keysym.sym = SDLK_RETURN;
  if (is_down && input_wants_typing && !(event.repeat && event.keysym.sym == SDLK_RETURN) && type_key(event.keysym))
    return;
  if (is_down && event.keysym.sym == SDLK_q && event.keysym.mod & (KMOD_CTRL | KMOD_GUI)) input_push(INPUT_CLOSE, 0, 0);
  /* A menu shows its keys, so they work from there too. */
  if (is_down && shortcut_for(event.keysym) >= 0 && input_wants_hover) input_push(INPUT_BOARD, 0, 0);
  if (is_down && shortcut_for(event.keysym) >= 0) input_push(INPUT_SHORTCUT, shortcut_for(event.keysym), 0);
  int button = pad_button_for(event.keysym.sym);
  if (button >= 0) {
    if (!event.repeat) pad_set(button, is_down);
    return;
  }
  for (int action = GO_ACTION_UP; is_down && action <= GO_ACTION_LOCK; action++) {
    bool may_repeat = action == GO_ACTION_BACK || action == GO_ACTION_FORWARD;
    if (pad_key_for_action(action) == event.keysym.sym && (may_repeat || !event.repeat))
      input_push(INPUT_ACTION, action, 0);
  }
}

static void handle_mouse(SDL_MouseButtonEvent event) {
  static int held = -1;
  if (held >= 0) pad_set(held, false);
  held = -1;
  if (event.type == SDL_MOUSEBUTTONUP) return;
  /* A submenu opens where its menu did. */
  if (!input_wants_hover) pointer = (SDL_Point){event.x, event.y};
  if (event.button == SDL_BUTTON_RIGHT) input_push(INPUT_ACTION, GO_ACTION_CONTEXT, 0);
  else if (event.button != SDL_BUTTON_LEFT) return;
  else if ((held = window_button_at(event.x, event.y)) >= 0) pad_set(held, true);
  else if (window_to_lcd(&event.x, &event.y)) input_push(INPUT_CLICK, event.x, event.y);
}

static void handle_event(const SDL_Event *event) {
  switch (event->type) {
  case SDL_QUIT: input_push(INPUT_CLOSE, 0, 0); break;
  case SDL_KEYDOWN:
  case SDL_KEYUP: handle_key(event->key); break;
  case SDL_MOUSEBUTTONDOWN:
  case SDL_MOUSEBUTTONUP: handle_mouse(event->button); break;
  case SDL_MOUSEMOTION:
    if (!input_wants_hover) pointer = (SDL_Point){event->motion.x, event->motion.y};
    bool drags = input_wants_typing == TYPING_IN_EDITOR && event->motion.state & SDL_BUTTON_LMASK;
    if (target_is_desktop()) input_push(drags ? INPUT_DRAG : INPUT_HOVER, event->motion.x, event->motion.y);
    return;
  case SDL_MOUSEWHEEL:
    if (event->wheel.y) input_push(INPUT_ACTION, event->wheel.y > 0 ? GO_ACTION_BACK : GO_ACTION_FORWARD, 0);
    break;
  case SDL_TEXTINPUT:
    if (input_wants_typing) input_push_text(INPUT_CHARACTERS, event->text.text);
    break;
  case SDL_TEXTEDITING:
    if (input_wants_typing == TYPING_IN_EDITOR) input_push_text(INPUT_COMPOSING, event->edit.text);
    break;
  case SDL_DROPFILE:
    input_push_text(INPUT_OPEN, disk_admit(event->drop.file));
    SDL_free(event->drop.file);
    break;
  case SDL_WINDOWEVENT:
    if (event->window.event == SDL_WINDOWEVENT_FOCUS_LOST) pad_release_all();
    if (event->window.event == SDL_WINDOWEVENT_LEAVE && target_is_desktop()) input_push(INPUT_HOVER, -1, -1);
    if (event->window.event == SDL_WINDOWEVENT_SIZE_CHANGED && target_is_desktop())
      input_push(INPUT_REPAINT, event->window.data1, event->window.data2);
    break;
  case AUDIO_TRACK_ENDED: music_track_ended(); break;
  default: return;
  }
  window_invalidate();
}

/* One event a call, so that each meets the screen that the one before led to. */
void frontend_poll(int milliseconds) {
  SDL_Event event;
  milliseconds = pad_repeat(milliseconds);
  if (!SDL_PollEvent(&event)) {
    window_draw(milliseconds > 0);
    if (!milliseconds || !SDL_WaitEventTimeout(&event, milliseconds)) return;
  }
  handle_event(&event);
}
