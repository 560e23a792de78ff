/* Events, memory, power and the program's start. It runs the plugin once, and then prints the disk. */
#include "player.h"

#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

#include "budget.h"

#define MOST_HANDLERS 8
#define AUDIO_BYTES (MIN(MEMORYSIZE - 1, 8) << 20)
/* The plugin's image, with its zeros, is no larger. */
#define RESERVED_KIB 320
/* What is free behind the plugin's image. Here translated code is twice as large, and gets no more room. */
#define FREE_BYTES (PLUGIN_BUFFER_SIZE - RESERVED_KIB * 1024)

static struct {
  unsigned short id;
  event_handler *handler;
} handlers[MOST_HANDLERS];
static struct user_settings settings = {.talk_menu = true};
static struct system_status status = {.volume = -30};
char audio_buffer[AUDIO_BYTES];
static bool has_audio_buffer;
static int boosts, talk_disables;
/* An overlay lies at the end of the audio buffer. */
#define TEXT_OF(...) #__VA_ARGS__
#define EXPANDED(...) TEXT_OF(__VA_ARGS__)
__asm__(".globl plugin_start_addr; plugin_start_addr = audio_buffer + " EXPANDED((1 << 20) - RESERVED_KIB * 1024));

void note(const char *kind, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  printf("\036%s\t", kind);
  vprintf(format, arguments);
  va_end(arguments);
}

void panic(const char *why) {
  fprintf(stderr, "panic: %s\n", why);
  exit(EXIT_FAILURE);
}

static bool add_event(unsigned short id, event_handler *handler) {
  int index = 0;
  while (handlers[index].id && (handlers[index].id != id || handlers[index].handler != handler)) index++;
  handlers[index].id = id;
  return (handlers[index].handler = handler);
}

static void remove_event(unsigned short id, event_handler *handler) {
  for (int index = 0; index < MOST_HANDLERS; index++)
    if (handlers[index].id == id && handlers[index].handler == handler) handlers[index].id = 0;
}

void send_event(unsigned short id) {
  for (int index = 0; index < MOST_HANDLERS; index++)
    if (handlers[index].id == id) handlers[index].handler(id, &(int){0});
}

/* USB's buffers come from the start of the audio buffer, except on the smallest players. */
void insert_cable(void) {
#ifndef APPLICATION
  send_event(SYS_EVENT_USB_INSERTED);
  if (MEMORYSIZE <= 2) return;
  if (has_audio_buffer) panic("USB found no memory");
  memset(audio_buffer, 0x55, 128 << 10);
#endif
}

static void note_file(const char *path, const char *text) { note("file", "%s\t%s", path, text); }

static _Noreturn void stop(const char *how) {
  note("end", "%s", how);
  visit_files(note_file);
  exit(EXIT_SUCCESS);
}

/* Nothing written after either event reaches the disk, and nothing comes back from a power-off. */
static long handle_event(long event) {
#ifdef HAVE_MULTIMEDIA_KEYS
  if (event == BUTTON_MULTIMEDIA_PLAYPAUSE && resume_playlist() && has_audio_buffer) panic("the music found no memory");
#endif
  if (event != SYS_USB_CONNECTED && event != SYS_POWEROFF) return 0;
#ifndef APPLICATION
  send_event(DISK_EVENT_SPINUP);
#endif
  if (event == SYS_POWEROFF) stop("poweroff");
  is_disk_failing = true;
  return event;
}

static unsigned run_thread(void (*run)(void), void *stack, size_t size, unsigned flags,
                           const char *name IF_PRIO(, int priority) IF_COP(, unsigned core)) {
  (void)stack, (void)size, (void)flags, (void)name IF_PRIO(, (void)priority) IF_COP(, (void)core);
  return run(), 1;
}

static void *get_buffer(size_t *size) {
  static char buffer[MAX(FREE_BYTES, 1)];
  return *size = sizeof buffer, buffer;
}

static void *get_audio_buffer(size_t *size) { return has_audio_buffer = true, *size = AUDIO_BYTES, audio_buffer; }
static void release_audio_buffer(void) { has_audio_buffer = false; }
static void disable_talk(bool disabled) { talk_disables += disabled ? 1 : -1; }
static void adjust_volume(int steps) { status.volume += steps; }
static int least_volume(int setting) { return (void)setting, -80; }
static int most_volume(int setting) { return (void)setting, 20; }
static unsigned this_thread(void) { return 1; }
static void wait_for_thread(unsigned thread) { (void)thread; }
static void do_nothing(void) {}
static int battery_level(void) { return 80; }
static bool is_battery_safe(void) { return true; }

static void yield(void) {
  for (int ticks = is_slow ? HZ / 10 : 0; ticks; ticks--) tick();
}

static struct tm *get_time(void) {
  static struct tm day = {.tm_year = 126, .tm_mon = 11, .tm_mday = 24};
  return &day;
}

/* As on a player without the code page's file: Latin-1. */
static unsigned char *encode(unsigned long character, unsigned char *to) {
  if (character > 0x7ff) *to++ = 0xe0 | character >> 12, *to++ = 0x80 | (character >> 6 & 63);
  else *to++ = 0xc0 | character >> 6;
  return *to++ = 0x80 | (character & 63), to;
}

static unsigned char *decode(const unsigned char *from, unsigned char *to, int page, int count) {
  for ((void)page; count--;) to = encode(*from++, to);
  return to;
}

static unsigned long count_characters(const unsigned char *text) {
  return *text ? (*text >> 6 != 2) + count_characters(text + 1) : 0;
}

#if defined(HAVE_ADJUSTABLE_CPU_FREQ) && CONFIG_PLATFORM & PLATFORM_NATIVE
static void boost(bool boosted) { boosts += boosted ? 1 : -1; }
#endif

INSTALL {
  api.global_settings = &settings;
  api.global_status = &status;
  api.yield = yield;
  api.create_thread = run_thread;
  api.thread_self = this_thread;
  api.thread_wait = wait_for_thread;
  api.add_event = add_event;
  api.remove_event = remove_event;
  api.default_event_handler = handle_event;
  api.reset_poweroff_timer = do_nothing;
  api.battery_level = battery_level;
  api.battery_level_safe = is_battery_safe;
  api.get_time = get_time;
  api.plugin_get_buffer = get_buffer;
  api.plugin_get_audio_buffer = get_audio_buffer;
  api.plugin_release_audio_buffer = release_audio_buffer;
  api.memset = memset;
  api.talk_disable = disable_talk;
  api.adjust_volume = adjust_volume;
  api.sound_min = least_volume;
  api.sound_max = most_volume;
  api.iso_decode = decode;
  api.utf8encode = encode;
  api.utf8length = count_characters;
#if defined(HAVE_ADJUSTABLE_CPU_FREQ) && CONFIG_PLATFORM & PLATFORM_NATIVE
  api.cpu_boost = boost;
#endif
}

int main(void) {
  enum plugin_status result = plugin_start(run_preamble());
  for (int index = 0; index < MOST_HANDLERS; index++)
    if (handlers[index].id) panic("an event's handler outlasts the plugin");
  if (boosts || talk_disables || open_handles || has_suspended_poweroff) panic("the plugin did not give all back");
  stop(result == PLUGIN_OK ? "quit" : result == PLUGIN_USB_CONNECTED ? "usb" : "error");
}
