/* A pixel of the framebuffer, and a colour as the firmware's drawing takes it. */
#pragma once

#if LCD_DEPTH == 24
typedef struct {
  uint8_t blue, green, red;
} fb_data;
#define FB_SCALARPACK_LCD(colour) ((fb_data){(colour), (colour) >> 8, (colour) >> 16})
#else
#if LCD_DEPTH == 32
typedef uint32_t fb_data;
#else
/* On grey and mono screens only the firmware touches pixels. */
typedef uint16_t fb_data;
#endif
#define FB_SCALARPACK_LCD(colour) (colour)
#endif

#define PACKED_565(red, green, blue) ((red) >> 3 << 11 | (green) >> 2 << 5 | (blue) >> 3)
#define SWAPPED(half) ((half) >> 8 | ((half)&0xff) << 8)

#if LCD_DEPTH > 16
#define LCD_RGBPACK(red, green, blue) ((red) << 16 | (green) << 8 | (blue))
#elif LCD_PIXELFORMAT == RGB565SWAPPED
#define LCD_RGBPACK(red, green, blue) SWAPPED(PACKED_565(red, green, blue))
#elif LCD_DEPTH == 16
#define LCD_RGBPACK PACKED_565
#elif LCD_DEPTH > 1
#define LCD_BRIGHTNESS(level) (((level)*3 + 127) / 255)
#endif
