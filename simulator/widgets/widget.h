/* Plain stand-ins for Rockbox's widgets. The screen is a title and then rows of one line each. */
#pragma once

#include <stdbool.h>

#include "input.h"

#define WIDGET_FOREVER 3600000

struct frame {
  int x, y, width, height;
};

/* Where there is a pointer, a widget opens over the board, until `widget_end`. Else it has the whole screen. */
bool widget_can_float(void);
void widget_float(int width, int rows, bool is_at_pointer);
void widget_float_in(struct frame place);
void widget_end(void);
struct frame widget_frame(void);
bool widget_holds(int x, int y);
int widget_margin(void);

int widget_row_height(void);
int widget_row_top(int row);
/* Not counting the title. */
int widget_rows(void);
/* -1 for the title. */
int widget_row_at(int y);

void widget_begin(const char *title);
void widget_draw_row(int row, const char *text, int length, bool selected);
/* At the right of a row that has been drawn over the board. */
void widget_draw_key(int row, const char *key, bool selected);
void widget_draw_scrollbar(int first, int total);
void widget_show(void);

/* -1 or 1 for input that moves up or down a list, else 0. */
int widget_step(struct input input);
bool widget_accepts(struct input input);
bool widget_cancels(struct input input);

/* A label stays valid until the next is asked for. Returns as platform_show_list does. */
int widget_list(const char *title, int count, int selected, int style, const char *(*label)(int index),
                bool takes_typed);
