/* Memory, power and code pages. */
#include "rockbox.h"

#include "../budget.h"

/* What USB, fonts and code pages may take from the start of the audio buffer once it has been given back. */
#define AUDIO_BUFFER_MARGIN (512 * 1024)

static int awake_flags;
static bool has_audio_buffer;

void system_set_working(bool working) {
#if defined(HAVE_ADJUSTABLE_CPU_FREQ) && IS_NATIVE
  static bool is_boosted;
  if (working != is_boosted) rb->cpu_boost(working);
  is_boosted = working;
#else
  (void)working;
#endif
}

void platform_keep_awake(int flags) { awake_flags = flags; }

/* Between two words, within the shortest timeout of the backlight, or else of the idle power-off. */
long system_longest_sleep(void) {
  return speech_is_waiting() ? HZ / 20 : awake_flags & GO_AWAKE_DARKNESS ? HZ / 2 : 30 * HZ;
}

void system_stay_awake(void) {
  static long last_call;
  if (last_call == *rb->current_tick) return;
  last_call = *rb->current_tick;
  speech_go_on();
  if (awake_flags & GO_AWAKE_POWER_OFF) rb->reset_poweroff_timer();
  if (awake_flags & GO_AWAKE_DARKNESS) turn_light_on();
}

int platform_change_volume(int steps) {
  int least = rb->sound_min(SOUND_VOLUME);
  if (steps) rb->adjust_volume(steps);
  return (current_volume() - least) * 100 / MAX(rb->sound_max(SOUND_VOLUME) - least, 1);
}

bool system_has_audio_buffer(void) { return has_audio_buffer; }

static void *aligned(void *block, size_t *size) {
  size_t skipped = -(uintptr_t)block & 15;
  *size -= skipped;
  return (char *)block + skipped;
}

/* On many players USB takes its buffers from the audio buffer, and panics when a plugin has all of it. This event comes
 * on the USB thread before that, and for a mere charger too. So we give the buffer back and go on using it: memory is
 * handed out from its start, where we have left a margin, and only music and speech would take more. */
#if !IS_OVERLAY && IS_NATIVE
#define YIELDS_TO_USB
static bool has_given_way;

static void give_way_to_usb(unsigned short id, void *data) {
  (void)data;
  size_t size;
  if (has_given_way == (id == SYS_EVENT_USB_INSERTED)) return;
  has_given_way = !has_given_way;
  rb->talk_disable(has_given_way);
  if (has_given_way) rb->plugin_release_audio_buffer();
  else rb->plugin_get_audio_buffer(&size);
}
#endif

void system_finish(void) {
#ifdef YIELDS_TO_USB
  rb->remove_event(SYS_EVENT_USB_INSERTED, give_way_to_usb);
  rb->remove_event(SYS_EVENT_USB_EXTRACTED, give_way_to_usb);
  if (has_given_way) rb->talk_disable(false);
#endif
}

void *platform_more_memory(size_t *size) {
  if (has_audio_buffer) return NULL;
  has_audio_buffer = true;
  rb->audio_stop();
  char *block = (char *)rb->plugin_get_audio_buffer(size);
#if IS_OVERLAY && IS_NATIVE
  *size = (char *)plugin_start_addr - block;
#endif
#ifdef YIELDS_TO_USB
  if (*size > 2 * AUDIO_BUFFER_MARGIN) {
    block += AUDIO_BUFFER_MARGIN;
    /* The allocator's own table grows down from the end. */
    *size -= AUDIO_BUFFER_MARGIN + 4096;
    rb->add_event(SYS_EVENT_USB_INSERTED, give_way_to_usb);
    rb->add_event(SYS_EVENT_USB_EXTRACTED, give_way_to_usb);
  }
#endif
  return aligned(block, size);
}

#define MORE_CODE_BYTES (MORE_CODE_KIB_IN(PLUGIN_BUFFER_SIZE / 1024) * 1024)

/* Translated code has the start of what is free of the plugin buffer. */
void *platform_code_memory(size_t *size) {
  void *block = (char *)rb->plugin_get_buffer(size);
  *size = MORE_CODE_BYTES;
  return block;
}

void *platform_memory(size_t least, size_t *size) {
  (void)least;
  if (IS_OVERLAY) return platform_more_memory(size);
  char *block = (char *)rb->plugin_get_buffer(size);
#ifdef SIMULATOR
  /* There the program lies elsewhere, which would hide how little a player has. */
  *size = least + MORE_MEMORY_KIB(PLUGIN_BUFFER_SIZE / 1024) * 1024 + 8;
#else
  *size -= MORE_CODE_BYTES;
#endif
  return block ? aligned(block + MORE_CODE_BYTES, size) : NULL;
}

/* Only scripts ask for a dump. */
void platform_report(const char *bytes, int length) {
  (void)bytes;
  (void)length;
}

int platform_decode(int page, int lead, int trail, char utf8[4]) {
  static const unsigned char pages[] = {
      [GO_CODE_PAGE_WESTERN] = WIN_1252,  [GO_CODE_PAGE_SIMPLIFIED_CHINESE] = GB_2312,
      [GO_CODE_PAGE_KOREAN] = KSX_1001,   [GO_CODE_PAGE_JAPANESE] = SJIS,
      [GO_CODE_PAGE_CYRILLIC] = WIN_1251, [GO_CODE_PAGE_TRADITIONAL_CHINESE] = BIG_5,
      [GO_CODE_PAGE_LATIN2] = ISO_8859_2, [GO_CODE_PAGE_CENTRAL_EUROPEAN] = WIN_1250,
      [GO_CODE_PAGE_GREEK] = ISO_8859_7,  [GO_CODE_PAGE_TURKISH] = ISO_8859_9,
      [GO_CODE_PAGE_HEBREW] = ISO_8859_8, [GO_CODE_PAGE_THAI] = ISO_8859_11,
  };
  unsigned char bytes[] = {lead, trail, 0}, decoded[12] = {0};
  int length = (unsigned char *)rb->iso_decode(bytes, decoded, pages[page], trail ? 2 : 1) - decoded;
  /* Without its table file, Rockbox falls back on Latin-1, which makes two characters of a pair. */
  if (length > 3 || rb->utf8length(decoded) != 1) length = (unsigned char *)rb->utf8encode(0xfffd, decoded) - decoded;
  rb->memcpy(utf8, decoded, length);
  return length;
}
