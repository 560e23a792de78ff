/* What the kernels share. Each vector holds one value of LANES positions. */
#pragma once

#include <math.h>
#include <stdint.h>
#include <string.h>

#ifdef __AVX512F__
#define LANES 16
#else
#define LANES 8
#endif
#define VECTOR __attribute__((vector_size(4 * LANES)))

/* These repeat tools/train/shape.ts. */
enum { CHANNELS = 24, LAYERS = 19, INPUTS = 2, OUTPUTS = 4, ROWS = 9 * CHANNELS };
enum { PAIRS = CHANNELS / 2, QUADS = CHANNELS / 4, POINTS = 19 * 19, GRID = 25 * 20 };
#define STEPS_A_UNIT 8.0f

typedef float floats VECTOR;
typedef int32_t ints VECTOR;
/* Four channels in each lane, in whole steps. */
typedef int8_t quads VECTOR;

static inline ints lane_numbers(void) {
  ints numbers;
  for (int lane = 0; lane < LANES; lane++) numbers[lane] = lane;
  return numbers;
}

/* Where each point lies in a grid whose border reads as zeros. */
extern int size, stride, count, points[POINTS + 1];

#define UNROLLED _Pragma("GCC unroll 24") for
#define EACH_POINT for (int index = 0, at = points[0]; index < count; at = points[++index])

static inline floats where(ints condition, floats value) { return (floats)(condition & (ints)value); }

static inline quads positive(quads steps) { return steps & (steps > 0); }

static inline floats value_of(const quads *point, int channel) {
  return __builtin_convertvector((ints)point[channel / 4] << (24 - channel % 4 * 8) >> 24, floats) * (1 / STEPS_A_UNIT);
}

static inline floats activation(const quads *point, int channel) {
  floats value = value_of(point, channel);
  return where(value > 0, value);
}

static inline float total(floats value) {
  UNROLLED(int apart = 1; apart < LANES; apart *= 2) value += __builtin_shuffle(value, lane_numbers() ^ apart);
  return value[0];
}

/* A forward pass adds the layer's output to `trunk`. A backward pass adds to `gradient`, and sets `incoming` to the
 * slopes of the layer's activations. `steps` is the trunk as the layer found it. */
void prepare_convolution(int layer, const float *weights);
void convolve_forward(int layer, quads (*steps)[QUADS], floats (*trunk)[CHANNELS]);
void convolve_backward(int layer, quads (*steps)[QUADS], floats (*slope)[CHANNELS], floats (*incoming)[CHANNELS],
                       float *gradient);

void use_groups(const uint32_t *inputs);
void pool_forward(int layer, const float *weights, quads (*steps)[QUADS], floats (*trunk)[CHANNELS]);
/* A channel of the pooled sum that a point was given in the last pass. */
float pooled_at(int layer, int lane, int index, int channel);
void pool_backward(int layer, const float *weights, floats (*slope)[CHANNELS], floats (*incoming)[CHANNELS],
                   float *gradient);

void use_parameters(const float *given);
/* Returns the share of the convolutions' activations that are not zero. Only a pass that `keeps` can be taken back. */
double forward(int board_size, const uint32_t *inputs, float *outputs, int keeps);
void backward(const float *output_slopes, float *gradient, float sparsity);
/* What a layer was given in the last pass that kept, by lane, point and channel. */
void read_activations(int layer, float *out);

void orthogonalise(float (*matrix)[CHANNELS], int rows);
