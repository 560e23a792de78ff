/* A layer that sums activations over each group, and adds what it makes of them to all the group's points.
 * Groups differ from lane to lane, so here a vector holds the channels of one position. */
#include "net.h"

/* As assembly/engine/pooling.ts: a sum saturates softly at MOST_STEPS, and is half way there at HALF_WAY. */
#define MOST_STEPS 32
#define HALF_WAY 128

enum { PARTS = (CHANNELS + LANES - 1) / LANES };

typedef union {
  floats parts[PARTS];
  float channels[PARTS * LANES];
} Channels;

static uint16_t group_of[2][POINTS][LANES];
static int group_count[2][LANES];
static Channels sums[LAYERS / 3][POINTS][LANES], shares[POINTS][LANES];

static int kind_of(int layer) { return layer / 3 % 2; }

void use_groups(const uint32_t *inputs) {
  memset(group_count, 0, sizeof group_count);
  for (int lane = 0; lane < LANES; lane++) {
    for (int index = 0; index < count; index++) {
      for (int kind = 0; kind < 2; kind++) {
        uint16_t group = group_of[kind][index][lane] =
            (uint16_t)(inputs[(lane * INPUTS + 1) * count + index] >> 16 * kind);
        if (group >= group_count[kind][lane]) group_count[kind][lane] = group + 1;
      }
    }
  }
}

#define EACH_GROUP(kind) \
  for (int lane = 0; lane < LANES; lane++) \
    for (int group = 0; group < group_count[kind][lane]; group++)

static inline __attribute__((always_inline)) void transpose(floats square[LANES]) {
  ints low = lane_numbers() / 2 + lane_numbers() % 2 * LANES;
  UNROLLED(int apart = 1; apart < LANES; apart *= 2) {
    floats mixed[LANES];
    UNROLLED(int row = 0; row < LANES; row++) {
      mixed[row] = __builtin_shuffle(square[row / 2], square[(row + LANES) / 2], low + row % 2 * LANES / 2);
    }
    UNROLLED(int row = 0; row < LANES; row++) square[row] = mixed[row];
  }
}

/* Adds a point's channels to its group's, in each lane. */
static inline void collect(const floats *point, const uint16_t *groups, Channels (*into)[LANES]) {
  UNROLLED(int part = 0; part < PARTS; part++) {
    floats square[LANES];
    UNROLLED(int row = 0; row < LANES; row++) square[row] = point[(part * LANES + row) % CHANNELS];
    transpose(square);
    UNROLLED(int lane = 0; lane < LANES; lane++) into[groups[lane]][lane].parts[part] += square[lane];
  }
}

/* Sets a point's channels to its group's shares. */
static inline void spread(floats *point, const uint16_t *groups) {
  UNROLLED(int part = 0; part < PARTS; part++) {
    floats square[LANES];
    UNROLLED(int lane = 0; lane < LANES; lane++) square[lane] = shares[groups[lane]][lane].parts[part];
    transpose(square);
    UNROLLED(int row = 0; row < LANES; row++) {
      if (part * LANES + row < CHANNELS) point[part * LANES + row] = square[row];
    }
  }
}

static inline Channels saturated(const Channels *sum) {
  Channels pooled;
  for (int part = 0; part < PARTS; part++) {
    floats steps = sum->parts[part] * STEPS_A_UNIT;
    ints whole = __builtin_convertvector((steps * MOST_STEPS + HALF_WAY / 2) / (steps + HALF_WAY), ints);
    pooled.parts[part] = __builtin_convertvector(whole, floats) * (1 / STEPS_A_UNIT);
  }
  return pooled;
}

/* sum + factors times rows. */
static inline Channels combined(Channels sum, const Channels *factors, const Channels *rows) {
  UNROLLED(int row = 0; row < CHANNELS; row++) {
    for (int part = 0; part < PARTS; part++) sum.parts[part] += factors->channels[row] * rows[row].parts[part];
  }
  return sum;
}

void pool_forward(int layer, const float *weights, quads (*steps)[QUADS], floats (*trunk)[CHANNELS]) {
  int kind = kind_of(layer);
  Channels rows[CHANNELS + 1] = {0}, (*sum)[LANES] = sums[layer / 3];
  floats point[CHANNELS];
  for (int row = 0; row <= CHANNELS; row++) memcpy(&rows[row], weights + row * CHANNELS, sizeof(float[CHANNELS]));
  EACH_GROUP(kind) sum[group][lane] = (Channels){0};
  EACH_POINT {
    UNROLLED(int channel = 0; channel < CHANNELS; channel++) point[channel] = activation(steps[at], channel);
    collect(point, group_of[kind][index], sum);
  }
  EACH_GROUP(kind) {
    Channels pooled = saturated(&sum[group][lane]);
    shares[group][lane] = combined(rows[CHANNELS], &pooled, rows);
  }
  EACH_POINT {
    spread(point, group_of[kind][index]);
    UNROLLED(int channel = 0; channel < CHANNELS; channel++) trunk[at][channel] += point[channel];
  }
}

float pooled_at(int layer, int lane, int index, int channel) {
  return saturated(&sums[layer / 3][group_of[kind_of(layer)][index][lane]][lane]).channels[channel];
}

void pool_backward(int layer, const float *weights, floats (*slope)[CHANNELS], floats (*incoming)[CHANNELS],
                   float *gradient) {
  int kind = kind_of(layer);
  Channels columns[CHANNELS] = {0}, row_sums[CHANNELS + 1] = {0};
  for (int in = 0; in < CHANNELS; in++)
    for (int out = 0; out < CHANNELS; out++) columns[out].channels[in] = weights[in * CHANNELS + out];
  EACH_GROUP(kind) shares[group][lane] = (Channels){0};
  EACH_POINT collect(slope[at], group_of[kind][index], shares);
  EACH_GROUP(kind) {
    const Channels *sum = &sums[layer / 3][group][lane];
    Channels pooled = saturated(sum), given = shares[group][lane], back = combined((Channels){0}, &given, columns);
    for (int part = 0; part < PARTS; part++) {
      for (int in = 0; in < CHANNELS; in++) row_sums[in].parts[part] += pooled.channels[in] * given.parts[part];
      row_sums[CHANNELS].parts[part] += given.parts[part];
      floats divisor = sum->parts[part] * STEPS_A_UNIT + HALF_WAY;
      shares[group][lane].parts[part] = back.parts[part] * (MOST_STEPS * HALF_WAY) / (divisor * divisor);
    }
  }
  EACH_POINT spread(incoming[at], group_of[kind][index]);
  for (int row = 0; row <= CHANNELS; row++)
    for (int out = 0; out < CHANNELS; out++) gradient[row * CHANNELS + out] += row_sums[row].channels[out];
}
