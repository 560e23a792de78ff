/* The simulated LCD, and text on it. */
#pragma once

#include <stdint.h>

#define LCD_BLACK 0x0000
#define LCD_WHITE 0xffff

void lcd_start(void);
int lcd_line_height(void);

/* Keeps what has been drawn, for a widget that covers it. The other draws that again, unless the size has changed. */
void lcd_keep(void);
void lcd_restore(void);
/* Draws into the caller's RGB565 pixels from now on. */
void lcd_share(uint16_t *pixels);

/* As the LCD shows it, after the last update and at its own depth: 0xRRGGBB. */
uint32_t lcd_pixel(int x, int y);
