/* A 3x3 layer, in integers. Going forward the weights are bytes, which is far finer than the module's nibbles. */
#include "net.h"
#ifdef __AVX2__
#include <immintrin.h>
#endif

/* Sums that are kept in registers: of outputs at each of two points, and of weights. */
enum { OUTS = LANES * 3 / 4, BLOCK_OUTS = LANES * 3 / 8, BLOCK = 4 * BLOCK_OUTS };
/* Going back, slopes and weights are scaled to these, so that no sum overflows. */
enum { MOST_SLOPE = 16383, MOST_WEIGHT = 511 };

/* Two numbers of 16 bits in each lane. */
typedef ints pairs;

static int32_t forward_weights[LAYERS][9][QUADS][CHANNELS], backward_weights[LAYERS][9][PAIRS][CHANNELS];
static float scales[LAYERS][CHANNELS], biases[LAYERS][CHANNELS], backward_scales[LAYERS];

static inline ints dot_pairs(ints sum, pairs a, pairs b) {
#if defined __AVX512VNNI__
  __asm__("vpdpwssd %2, %1, %0" : "+v"(sum) : "v"(a), "v"(b));
#elif defined __AVX2__ && LANES == 8
  sum += (ints)_mm256_madd_epi16((__m256i)a, (__m256i)b);
  __asm__("" : "+x"(sum));
#else
  sum += (a << 16 >> 16) * (b << 16 >> 16) + (a >> 16) * (b >> 16);
#endif
  return sum;
}

static inline ints dot_quads(ints sum, ints activations, ints weights) {
#if defined __AVX512VNNI__
  /* With the intrinsic, GCC 12 copies each sum between registers. */
  __asm__("vpdpbusd %2, %1, %0" : "+v"(sum) : "v"(activations), "v"(weights));
#elif defined __AVX2__ && LANES == 8
  sum = dot_pairs(sum, (pairs)_mm256_maddubs_epi16((__m256i)activations, (__m256i)weights), (pairs){0} + 0x10001);
#else
  for (int shift = 0; shift < 32; shift += 8) sum += (activations << shift >> 24) * (weights << shift >> 24);
#endif
  return sum;
}

static inline ints nearest(floats value) { return __builtin_convertvector(value + 32768.5f, ints) - 32768; }

static inline pairs pair(floats low, floats high) { return (nearest(low) & 0xffff) | nearest(high) << 16; }

static float largest_of(const float *values, int length) {
  /* The bits of positive floats are in the order of their values. */
  union {
    int32_t bits;
    float value;
  } largest = {.value = 1e-12f};
  for (int index = 0; index < length; index++) {
    int32_t bits = ((const int32_t *)values)[index] & INT32_MAX;
    largest.bits = bits > largest.bits ? bits : largest.bits;
  }
  return largest.value;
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
  float scale = backward_scales[layer] = MOST_WEIGHT / largest_of(weights, ROWS * CHANNELS);
  for (int row = 0; row < ROWS; row++) {
    for (int out = 0; out < CHANNELS; out += 2)
      backward_weights[layer][8 - row / CHANNELS][out / 2][row % CHANNELS] =
          pair((floats){weight[row][out] * scale}, (floats){weight[row][out + 1] * scale})[0];
  }
}

void convolve_forward(int layer, quads (*steps)[QUADS], floats (*trunk)[CHANNELS]) {
  for (int index = 0; index < count; index += 2) {
    for (int part = 0; part < CHANNELS; part += OUTS) {
      ints first[OUTS] = {0}, second[OUTS] = {0};
      for (int tap = 0; tap < 9; tap++) {
        const quads *a = steps[points[index] + tap_offset(tap)], *b = steps[points[index + 1] + tap_offset(tap)];
        _Pragma("GCC unroll 1") for (int in = 0; in < QUADS; in++) {
          ints from_a = (ints)positive(a[in]), from_b = (ints)positive(b[in]);
          UNROLLED(int out = 0; out < OUTS; out++) {
            ints weight = (ints){0} + forward_weights[layer][tap][in][part + out];
            first[out] = dot_quads(first[out], from_a, weight);
            second[out] = dot_quads(second[out], from_b, weight);
          }
        }
      }
      UNROLLED(int out = 0; out < OUTS; out++) {
        float scale = scales[layer][part + out], bias = biases[layer][part + out];
        trunk[points[index]][part + out] += __builtin_convertvector(first[out], floats) * scale + bias;
        trunk[points[index + 1]][part + out] += __builtin_convertvector(second[out], floats) * scale + bias;
      }
    }
  }
}

/* The weights' gradient is a sum over points, so here a pair is a point of the upper half and one of the lower.
 * It is made in blocks of 4 inputs by BLOCK_OUTS outputs, for as many points at a time as stay in the first cache. */
enum { HALF_GRID = GRID / 2, CACHED_POINTS = 50 };
static pairs inputs[QUADS][HALF_GRID][4], slopes[CHANNELS / BLOCK_OUTS][HALF_GRID][BLOCK_OUTS];

static void add_block(ints sums[BLOCK], pairs (*in)[4], pairs (*out)[BLOCK_OUTS], int from, int to, int is_first) {
  ints block[BLOCK];
  UNROLLED(int i = 0; i < BLOCK; i++) block[i] = is_first ? (ints){0} : sums[i];
  for (int at = from; at < to; at++) {
    UNROLLED(int i = 0; i < BLOCK; i++) block[i] = dot_pairs(block[i], in[at][i / BLOCK_OUTS], out[at][i % BLOCK_OUTS]);
  }
  UNROLLED(int i = 0; i < BLOCK; i++) sums[i] = block[i];
}

static void add_weight_gradient(quads (*steps)[QUADS], floats (*slope)[CHANNELS], float scale, float *gradient) {
  static ints sums[QUADS][CHANNELS / BLOCK_OUTS][9][BLOCK];
  int lower = (size + 1) / 2 * stride, first = stride + 1, end = lower + stride;
  floats bias_sums[CHANNELS] = {0};
  for (int at = 0; at <= end + stride; at++) {
    UNROLLED(int channel = 0; channel < CHANNELS; channel++) {
      ints above = (ints)positive(steps[at][channel / 4]), below = (ints)positive(steps[at + lower][channel / 4]);
      inputs[channel / 4][at][channel % 4] = (above >> channel % 4 * 8 & 255) | (below >> channel % 4 * 8 & 255) << 16;
      slopes[channel / BLOCK_OUTS][at][channel % BLOCK_OUTS] =
          pair(slope[at][channel] * scale, slope[at + lower][channel] * scale);
      if (at >= first && at < end) bias_sums[channel] += slope[at][channel] + slope[at + lower][channel];
    }
  }
  for (int from = first; from < end; from += CACHED_POINTS) {
    int to = from + CACHED_POINTS < end ? from + CACHED_POINTS : end;
    for (int in = 0; in < QUADS; in++)
      for (int out = 0; out < CHANNELS / BLOCK_OUTS; out++)
        for (int tap = 0; tap < 9; tap++)
          add_block(sums[in][out][tap], inputs[in] + tap_offset(tap), slopes[out], from, to, from == first);
  }
  for (int row = 0; row < ROWS; row++) {
    for (int out = 0; out < CHANNELS; out++) {
      ints sum = sums[row % CHANNELS / 4][out / BLOCK_OUTS][row / CHANNELS][row % 4 * BLOCK_OUTS + out % BLOCK_OUTS];
      gradient[row * CHANNELS + out] += total(__builtin_convertvector(sum, floats)) / (scale * STEPS_A_UNIT);
    }
  }
  for (int out = 0; out < CHANNELS; out++) gradient[ROWS * CHANNELS + out] += total(bias_sums[out]);
}

void convolve_backward(int layer, quads (*steps)[QUADS], floats (*slope)[CHANNELS], floats (*incoming)[CHANNELS],
                       float *gradient) {
  static pairs paired[GRID][PAIRS];
  float scale = MOST_SLOPE / largest_of((float *)slope, (size + 2) * stride * CHANNELS * LANES);
  float unit = 1 / (scale * backward_scales[layer]);
  add_weight_gradient(steps, slope, scale, gradient);
  if (!layer) return;
  for (int at = 0; at <= (size + 2) * stride; at++)
    for (int in = 0; in < PAIRS; in++) paired[at][in] = pair(slope[at][2 * in] * scale, slope[at][2 * in + 1] * scale);
  for (int index = 0; index < count; index += 2) {
    for (int part = 0; part < CHANNELS; part += OUTS) {
      ints first[OUTS] = {0}, second[OUTS] = {0};
      for (int tap = 0; tap < 9; tap++) {
        const pairs *a = paired[points[index] + tap_offset(tap)], *b = paired[points[index + 1] + tap_offset(tap)];
        _Pragma("GCC unroll 1") for (int in = 0; in < PAIRS; in++) {
          UNROLLED(int out = 0; out < OUTS; out++) {
            pairs weight = (pairs){0} + backward_weights[layer][tap][in][part + out];
            first[out] = dot_pairs(first[out], a[in], weight);
            second[out] = dot_pairs(second[out], b[in], weight);
          }
        }
      }
      UNROLLED(int out = 0; out < OUTS; out++) {
        incoming[points[index]][part + out] = __builtin_convertvector(first[out], floats) * unit;
        incoming[points[index + 1]][part + out] = __builtin_convertvector(second[out], floats) * unit;
      }
    }
  }
}
