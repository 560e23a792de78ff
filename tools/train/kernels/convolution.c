/* A 3x3 layer. Going forward the weights are rounded to bytes, which is far finer than the module's nibbles. */
#include "net.h"
#if defined __AVX512BF16__ && defined __AVX512VNNI__
#include <immintrin.h>
#define HAS_DOT_PRODUCTS
#endif

static int32_t forward_weights[LAYERS][9][QUADS][CHANNELS];
static uint32_t backward_weights[LAYERS][9][PAIRS][CHANNELS];
static float scales[LAYERS][CHANNELS], biases[LAYERS][CHANNELS];

static inline floats dot_pairs(floats sum, pairs a, pairs b) {
#ifdef HAS_DOT_PRODUCTS
  return _mm512_dpbf16_ps(sum, (__m512bh)a, (__m512bh)b);
#else
  return sum + (floats)(a << 16) * (floats)(b << 16) + (floats)(a & 0xffff0000) * (floats)(b & 0xffff0000);
#endif
}

static inline ints dot_quads(ints sum, ints activations, ints weights) {
#ifdef HAS_DOT_PRODUCTS
  /* With the intrinsic, GCC 12 copies each sum between registers. */
  __asm__("vpdpbusd %2, %1, %0" : "+v"(sum) : "v"(activations), "v"(weights));
#else
  for (int shift = 0; shift < 32; shift += 8) sum += (activations << shift >> 24) * (weights << shift >> 24);
#endif
  return sum;
}

static inline pairs pair(floats low, floats high) {
  return ((pairs)low + 0x8000) >> 16 | (((pairs)high + 0x8000) & 0xffff0000);
}

static int tap_offset(int tap) { return (tap / 3 - 1) * stride + tap % 3 - 1; }

void prepare_convolution(int layer, const float *weights) {
  const float(*weight)[CHANNELS] = (const void *)weights;
  for (int out = 0; out < CHANNELS; out++) {
    float largest = 1e-9f;
    for (int row = 0; row < ROWS; row++) largest = fmaxf(largest, fabsf(weight[row][out]));
    scales[layer][out] = largest / 127 / STEPS_A_UNIT;
    biases[layer][out] = weight[ROWS][out];
    for (int row = 0; row < ROWS; row++) {
      int8_t *quad = (int8_t *)&forward_weights[layer][row / CHANNELS][row % CHANNELS / 4][out];
      quad[row % 4] = (int8_t)lrintf(weight[row][out] * 127 / largest);
    }
  }
  for (int row = 0; row < ROWS; row++) {
    for (int out = 0; out < CHANNELS; out += 2)
      backward_weights[layer][8 - row / CHANNELS][out / 2][row % CHANNELS] =
          pair((floats){weight[row][out]}, (floats){weight[row][out + 1]})[0];
  }
}

void convolve_forward(int layer, quads (*steps)[QUADS], floats (*trunk)[CHANNELS]) {
  for (int index = 0; index < count; index += 2) {
    for (int half = 0; half < CHANNELS; half += PAIRS) {
      ints first[PAIRS] = {0}, second[PAIRS] = {0};
      for (int tap = 0; tap < 9; tap++) {
        const quads *a = steps[points[index] + tap_offset(tap)], *b = steps[points[index + 1] + tap_offset(tap)];
        _Pragma("GCC unroll 1") for (int in = 0; in < QUADS; in++) {
          ints from_a = (ints)positive(a[in]), from_b = (ints)positive(b[in]);
          UNROLLED(int out = 0; out < PAIRS; out++) {
            ints weight = (ints){0} + forward_weights[layer][tap][in][half + out];
            first[out] = dot_quads(first[out], from_a, weight);
            second[out] = dot_quads(second[out], from_b, weight);
          }
        }
      }
      UNROLLED(int out = 0; out < PAIRS; out++) {
        float scale = scales[layer][half + out], bias = biases[layer][half + out];
        trunk[points[index]][half + out] += __builtin_convertvector(first[out], floats) * scale + bias;
        trunk[points[index + 1]][half + out] += __builtin_convertvector(second[out], floats) * scale + bias;
      }
    }
  }
}

/* The weights' gradient is a sum over points, so here a pair is a point of the upper half and one of the lower.
 * It is made in blocks of 4 inputs by 6 outputs, for as many points at a time as stay in the first cache. */
enum { HALF_GRID = GRID / 2, CACHED_POINTS = 50 };
static pairs inputs[QUADS][HALF_GRID][4], slopes[CHANNELS / 6][HALF_GRID][6];

static void add_block(floats sums[24], pairs (*in)[4], pairs (*out)[6], int from, int to, int is_first) {
  floats block[24];
  UNROLLED(int i = 0; i < 24; i++) block[i] = is_first ? (floats){0} : sums[i];
  for (int at = from; at < to; at++) {
    UNROLLED(int i = 0; i < 24; i++) block[i] = dot_pairs(block[i], in[at][i / 6], out[at][i % 6]);
  }
  UNROLLED(int i = 0; i < 24; i++) sums[i] = block[i];
}

static void add_weight_gradient(quads (*steps)[QUADS], floats (*slope)[CHANNELS], float *gradient) {
  static floats sums[QUADS][CHANNELS / 6][9][24];
  int lower = (size + 1) / 2 * stride, first = stride + 1, end = lower + stride;
  floats bias_sums[CHANNELS] = {0};
  for (int at = 0; at <= end + stride; at++) {
    UNROLLED(int channel = 0; channel < CHANNELS; channel++) {
      inputs[channel / 4][at][channel % 4] =
          pair(activation(steps[at], channel), activation(steps[at + lower], channel));
      slopes[channel / 6][at][channel % 6] = pair(slope[at][channel], slope[at + lower][channel]);
      if (at >= first && at < end) bias_sums[channel] += slope[at][channel] + slope[at + lower][channel];
    }
  }
  for (int from = first; from < end; from += CACHED_POINTS) {
    int to = from + CACHED_POINTS < end ? from + CACHED_POINTS : end;
    for (int in = 0; in < QUADS; in++)
      for (int out = 0; out < CHANNELS / 6; out++)
        for (int tap = 0; tap < 9; tap++)
          add_block(sums[in][out][tap], inputs[in] + tap_offset(tap), slopes[out], from, to, from == first);
  }
  for (int row = 0; row < ROWS; row++) {
    for (int out = 0; out < CHANNELS; out++)
      gradient[row * CHANNELS + out] += total(sums[row % CHANNELS / 4][out / 6][row / CHANNELS][row % 4 * 6 + out % 6]);
  }
  for (int out = 0; out < CHANNELS; out++) gradient[ROWS * CHANNELS + out] += total(bias_sums[out]);
}

void convolve_backward(int layer, quads (*steps)[QUADS], floats (*slope)[CHANNELS], floats (*incoming)[CHANNELS],
                       float *gradient) {
  static pairs paired[GRID][PAIRS];
  add_weight_gradient(steps, slope, gradient);
  if (!layer) return;
  for (int at = 0; at <= (size + 2) * stride; at++)
    for (int in = 0; in < PAIRS; in++) paired[at][in] = pair(slope[at][2 * in], slope[at][2 * in + 1]);
  for (int index = 0; index < count; index += 2) {
    for (int half = 0; half < CHANNELS; half += PAIRS) {
      floats first[PAIRS] = {0}, second[PAIRS] = {0};
      for (int tap = 0; tap < 9; tap++) {
        const pairs *a = paired[points[index] + tap_offset(tap)], *b = paired[points[index + 1] + tap_offset(tap)];
        for (int in = 0; in < PAIRS; in++) {
          UNROLLED(int out = 0; out < PAIRS; out++) {
            pairs weight = (pairs){0} + backward_weights[layer][tap][in][half + out];
            first[out] = dot_pairs(first[out], a[in], weight);
            second[out] = dot_pairs(second[out], b[in], weight);
          }
        }
      }
      UNROLLED(int out = 0; out < PAIRS; out++) {
        incoming[points[index]][half + out] = first[out];
        incoming[points[index + 1]][half + out] = second[out];
      }
    }
  }
}
