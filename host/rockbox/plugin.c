/* The entry point. Rockbox's main stack is too small for wasm3 under a widget, so all runs on a thread. */
#include "rockbox.h"

#include "../budget.h"

#if IS_NATIVE
#define STACK_BYTES ((HOST_STACK_KIB + WIDGET_STACK_KIB) * 1024)
#else
/* An operating system's libraries and signals need far more. */
#define STACK_BYTES (256 * 1024)
#endif

static long stack[STACK_BYTES / sizeof(long)] __attribute__((aligned(16)));
static const char *failure;
static bool has_ended;

static void run(void) {
  system_set_working(true);
  screen_claim();
  input_resume();
  screen_watch_waking(true);
  failure = input_knows_pad() ? goban_run() : "this model's buttons have no file in keymaps/";
  screen_watch_waking(false);
  platform_file_close();
  input_allow_poweroff();
  system_finish();
  system_set_working(false);
  has_ended = true;
}

static enum plugin_status finish(void) {
  long event = input_closing_event();
  rb->reload_directory();
  if (event) rb->default_event_handler(event);
  if (input_is_closing()) return event == SYS_POWEROFF || event == SYS_REBOOT ? PLUGIN_POWEROFF : PLUGIN_USB_CONNECTED;
  if (failure) rb->splashf(3 * HZ, "Goban: %s", failure);
  return failure ? PLUGIN_ERROR : PLUGIN_OK;
}

/* Rockbox itself restores the colours, font, touch mode and theme when a plugin ends; the backdrop is ours to restore.
 */
enum plugin_status plugin_start(const void *parameter) {
#if LCD_DEPTH > 1
  fb_data *backdrop = (fb_data *)rb->lcd_get_backdrop();
#endif
  input_set_text(parameter);
  bool speaks = speech_is_wanted();
  unsigned thread =
      rb->create_thread(run, stack, sizeof stack, 0, "goban" IF_PRIO(, PRIORITY_USER_INTERFACE) IF_COP(, CPU));
  while (thread && speaks && !has_ended) rb->sleep(speech_watch_keyboard());
  if (thread) rb->thread_wait(thread);
  else failure = "no thread is free";
#if LCD_DEPTH > 1
  rb->lcd_set_backdrop(backdrop);
#endif
  return finish();
}
