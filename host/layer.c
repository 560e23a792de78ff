/* A word holds two channels, so that one multiplication serves two weights. An activation is a channel's high byte if
 * that is positive. Most are not, and cost nothing. */
#include "layer.h"

#define ROW_WORDS (LAYER_CHANNELS / 2)
#define TAP_WORDS (LAYER_CHANNELS * ROW_WORDS)
#define ENDS_GROUP 0x8000
/* A group's sum saturates softly at MOST_STEPS, and is half way there at HALF_WAY. */
#define MOST_STEPS 32
#define HALF_WAY 128

static inline uint32_t little_endian(uint32_t word) {
  return __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__ ? __builtin_bswap32(word) : word;
}

static void unpack(const uint8_t *from, int taps, uint32_t *biases, uint32_t *to) {
  static const int8_t levels[16] = {-15, -11, -8, -6, -4, -2, -1, 0, 1, 2, 3, 4, 6, 8, 11, 15};
  for (int word = 0; word < ROW_WORDS; word++, from += 4)
    biases[word] = (int16_t)(from[0] | from[1] << 8) + ((uint32_t)(from[2] | from[3] << 8) << 16);
  for (int rows = taps * LAYER_CHANNELS; rows--;) {
    uint32_t scale = *from++;
#pragma GCC unroll 4
    for (int word = 0; word < ROW_WORDS; word++, from++)
      *to++ = (levels[*from & 15] + ((uint32_t)levels[*from >> 4] << 16)) * scale;
  }
}

/* Each entry is an activation, and above it the offset in bytes of its row of weights. `starts` gets where each cell's
 * entries begin, with a cell off either end. */
static int list_row(const uint32_t *cells, int width, uint32_t *list, const uint32_t **starts) {
  const int8_t *channel = (const int8_t *)cells + 1;
  uint32_t *end = list, offset = 0;
  *starts++ = end;
  for (int x = 0; x < width; x++) {
    *starts++ = end;
    for (int left = LAYER_CHANNELS / 8; left--;) {
#pragma GCC unroll 8
      for (int index = 0; index < 8; index++)
        if (channel[2 * index] > 0) *end++ = offset + (index * ROW_WORDS * 4 << 8) + channel[2 * index];
      channel += 2 * 8;
      offset += 8 * ROW_WORDS * 4 << 8;
    }
  }
  starts[0] = starts[1] = end;
  return end - list;
}

/* The listed activations of up to three cells side by side, and the weights that their offsets count from. */
struct run {
  const uint32_t *entry, *end;
  uintptr_t weights;
};

/* Half a cell's sums are as many as a CPU can keep in its registers. The last run has no entries. */
#if defined(__arm__) && !defined(__thumb__)
__attribute__((naked, noinline)) static void add_half(__attribute__((unused)) uint32_t *sums,
                                                      __attribute__((unused)) const struct run *runs,
                                                      __attribute__((unused)) int offset) {
  __asm__("push {r0, r1, r2, r4-r11, lr}; ldmia r0, {r6-r11}\n"
          "1: ldmib sp, {r3, r4}; ldmia r3!, {r0, r1, r2}; str r3, [sp, #4]; add r2, r2, r4; cmp r0, r1; beq 3f\n"
          "2: ldr lr, [r0], #4; add ip, r2, lr, lsr #8; and lr, lr, #255\n"
          "ldmia ip!, {r3, r4, r5}; mla r6, r3, lr, r6; mla r7, r4, lr, r7; mla r8, r5, lr, r8\n"
          "ldmia ip, {r3, r4, r5}; mla r9, r3, lr, r9; mla r10, r4, lr, r10; mla r11, r5, lr, r11\n"
          "cmp r0, r1; bne 2b; b 1b\n"
          "3: pop {r0, r1, r2}; stmia r0, {r6-r11}; pop {r4-r11, lr}; bx lr");
}
#else
__attribute__((noinline)) static void add_half(uint32_t *sums, const struct run *runs, int offset) {
  uint32_t a = sums[0], b = sums[1], c = sums[2], d = sums[3], e = sums[4], f = sums[5];
  for (; runs->entry != runs->end; runs++) {
    for (const uint32_t *entry = runs->entry; entry != runs->end; entry++) {
      const uint32_t *row = (const uint32_t *)(runs->weights + offset + (*entry >> 8)), value = *entry & 255;
      a += row[0] * value, b += row[1] * value, c += row[2] * value;
      d += row[3] * value, e += row[4] * value, f += row[5] * value;
    }
  }
  sums[0] = a, sums[1] = b, sums[2] = c, sums[3] = d, sums[4] = e, sums[5] = f;
}
#endif

static void swap_if_big_endian(uint32_t *cell) {
  for (int word = 0; __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__ && word < ROW_WORDS; word++)
    cell[word] = little_endian(cell[word]);
}

__attribute__((noinline)) static void add_row(uint32_t *cell, const uint32_t *row) {
#pragma GCC unroll 12
  for (int word = 0; word < ROW_WORDS; word++) cell[word] = little_endian(little_endian(cell[word]) + row[word]);
}

static void add_runs(uint32_t *sums, const struct run *runs) {
  add_half(sums, runs, 0);
  add_half(sums + ROW_WORDS / 2, runs, ROW_WORDS / 2 * 4);
}

int layer_convolve(const uint8_t *weights, uint32_t *cells, int width, int height, uint32_t *work) {
  uint32_t biases[ROW_WORDS];
  const uint32_t *starts[3][LAYER_WIDEST + 3];
  unpack(weights, 9, biases, work);
  int count = 0;
  /* A row is listed before the one above it changes, so the cells can be updated in place. */
  for (int y = -1, slot = 0; y < height; y++, slot = slot == 2 ? 0 : slot + 1) {
    uint32_t *cell = cells + y * width * ROW_WORDS, *list = work + 9 * TAP_WORDS + slot * width * LAYER_CHANNELS;
    if (y + 1 < height) count += list_row(cell + width * ROW_WORDS, width, list, starts[slot]);
    const uint32_t **rows[3] = {y > 0 ? starts[slot == 2 ? 0 : slot + 1] : 0, starts[slot ? slot - 1 : 2],
                                y + 1 < height ? starts[slot] : 0};
    for (int x = 0; y >= 0 && x < width; x++, cell += ROW_WORDS) {
      struct run runs[4], *run = runs;
#pragma GCC unroll 3
      for (int row = 0; row < 3; row++) {
        if (rows[row] && rows[row][x] != rows[row][x + 3])
          *run++ = (struct run){rows[row][x], rows[row][x + 3], (uintptr_t)work + (row * 3 + 1 - x) * TAP_WORDS * 4};
      }
      run->entry = run->end = 0;
      add_row(cell, biases);
      swap_if_big_endian(cell);
      add_runs(cell, runs);
      swap_if_big_endian(cell);
    }
  }
  return count;
}

int layer_pool(const uint8_t *weights, uint32_t *cells, int count, const uint8_t *groups, uint32_t *work) {
  uint32_t biases[ROW_WORDS], share[ROW_WORDS], list[LAYER_CHANNELS];
  unpack(weights, 1, biases, work);
  int activations = 0;
  for (const uint8_t *end = groups + 2 * count, *next = groups; groups < end;) {
    int sums[LAYER_CHANNELS] = {0}, entry = 0;
    for (; !(entry & ENDS_GROUP); next += 2) {
      if (next == end || ((entry = next[0] | next[1] << 8) & ~ENDS_GROUP) >= count) return -1;
      const int8_t *channel = (const int8_t *)(cells + (entry & ~ENDS_GROUP) * ROW_WORDS) + 1;
#pragma GCC unroll 4
      for (int index = 0; index < LAYER_CHANNELS; index++)
        if (channel[2 * index] > 0) sums[index] += channel[2 * index];
    }
    uint32_t *listed = list;
    for (int index = 0; index < LAYER_CHANNELS; index++) {
      uint32_t sum = sums[index], steps = sum ? (sum * MOST_STEPS + HALF_WAY / 2) / (sum + HALF_WAY) : 0;
      if (steps) *listed++ = (index * ROW_WORDS * 4 << 8) + steps;
    }
    activations += listed - list;
    __builtin_memcpy(share, biases, sizeof share);
    add_runs(share, (const struct run[]){{list, listed, (uintptr_t)work}, {0, 0, 0}});
    for (; groups < next; groups += 2) add_row(cells + ((groups[0] | groups[1] << 8) & ~ENDS_GROUP) * ROW_WORDS, share);
  }
  return activations;
}
