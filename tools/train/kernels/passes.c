/* Takes a batch of positions through the layers and the head, and their slopes back. */
#include "net.h"

#define INPUT_VALUE 2.0f
/* The module's lanes wrap at 16, so training pushes values back from well before that. */
#define SAFE_RANGE 11.0f

int size, stride, count, points[POINTS + 1];
static floats trunk[GRID][CHANNELS], slope[GRID][CHANNELS], incoming[GRID][CHANNELS];
static quads steps[LAYERS + 1][GRID][QUADS];
static float parameters[(LAYERS + 1) * (ROWS + 1) * CHANNELS];

static int pools(int layer) { return layer % 3 == 2; }

/* That of LAYERS is the head's. */
static int start_of(int layer) { return ((layer - layer / 3) * (ROWS + 1) + layer / 3 * (CHANNELS + 1)) * CHANNELS; }

void use_parameters(const float *given) {
  memcpy(parameters, given, (size_t)(start_of(LAYERS) + (CHANNELS + 1) * OUTPUTS) * sizeof *given);
  for (int layer = 0; layer < LAYERS; layer++)
    if (!pools(layer)) prepare_convolution(layer, given + start_of(layer));
}

static void use_size(int wanted) {
  if (wanted == size) return;
  size = wanted, stride = size + 1, count = size * size;
  for (int index = 0; index < count; index++) points[index] = (index / size + 1) * stride + index % size + 1;
  /* Convolutions take two points at a time, so an odd count needs a spare one. */
  points[count] = (size + 4) * stride + 2;
  for (int at = 0; at < points[count]; at++) {
    if (at % stride && at > stride && at < (size + 1) * stride) continue;
    for (int layer = 0; layer < LAYERS; layer++) memset(steps[layer][at], 0, sizeof steps[0][0]);
    memset(slope[at], 0, sizeof slope[0]);
  }
}

/* Rounds the trunk down, as the module's high bytes do. Returns how many are positive. */
static float round_trunk(quads (*rounded)[QUADS]) {
  ints active = {0};
  EACH_POINT {
    UNROLLED(int quad = 0; quad < QUADS; quad++) {
      ints packed = {0};
      UNROLLED(int byte = 0; byte < 4; byte++) {
        ints whole = __builtin_convertvector(trunk[at][quad * 4 + byte] * STEPS_A_UNIT + 128, ints) - 128;
        active -= whole > 0;
        packed |= (whole & 255) << byte * 8;
      }
      rounded[at][quad] = (quads)packed;
    }
  }
  return total(__builtin_convertvector(active, floats));
}

double forward(int board_size, const uint32_t *inputs, float *outputs, int keeps) {
  const float *head = parameters + start_of(LAYERS);
  double active = 0;
  use_size(board_size);
  use_groups(inputs);
  EACH_POINT {
    ints bits;
    for (int lane = 0; lane < LANES; lane++) bits[lane] = (int32_t)inputs[lane * INPUTS * count + index];
    for (int channel = 0; channel < CHANNELS; channel++)
      trunk[at][channel] = where((bits >> channel & 1) != 0, (floats){0} + INPUT_VALUE);
  }
  for (int layer = 0; layer < LAYERS; layer++) {
    float positives = round_trunk(steps[layer * keeps]);
    if (pools(layer)) pool_forward(layer, parameters + start_of(layer), steps[layer * keeps], trunk);
    else convolve_forward(layer, steps[layer * keeps], trunk), active += positives;
  }
  round_trunk(steps[LAYERS * keeps]);
  EACH_POINT {
    for (int out = 0; out < OUTPUTS; out++) {
      floats sum = (floats){0} + head[CHANNELS * OUTPUTS + out];
      UNROLLED(int channel = 0; channel < CHANNELS; channel++) {
        sum += activation(steps[LAYERS * keeps][at], channel) * head[channel * OUTPUTS + out];
      }
      for (int lane = 0; lane < LANES; lane++) outputs[(lane * OUTPUTS + out) * count + index] = sum[lane];
    }
  }
  return active / (LANES * (LAYERS - LAYERS / 3) * CHANNELS * count);
}

void read_activations(int layer, float *out) {
  for (int lane = 0; lane < LANES; lane++) {
    EACH_POINT {
      for (int channel = 0; channel < CHANNELS; channel++)
        *out++ = pools(layer) ? pooled_at(layer, lane, index, channel) : activation(steps[layer][at], channel)[lane];
    }
  }
}

/* Rounding counts as a straight line. */
static inline floats through_activation(floats value, floats given) {
  floats excess = where(value > SAFE_RANGE, value - SAFE_RANGE) + where(value < -SAFE_RANGE, value + SAFE_RANGE);
  return where(value >= 0, given) + excess * 0.01f;
}

static void head_backward(const float *output_slopes, float *gradient) {
  const float *head = parameters + start_of(LAYERS);
  floats sums[CHANNELS + 1][OUTPUTS] = {0};
  EACH_POINT {
    floats given[OUTPUTS];
    for (int out = 0; out < OUTPUTS; out++) {
      float lanes[LANES];
      for (int lane = 0; lane < LANES; lane++) lanes[lane] = output_slopes[(lane * OUTPUTS + out) * count + index];
      memcpy(&given[out], lanes, sizeof lanes);
      sums[CHANNELS][out] += given[out];
    }
    UNROLLED(int channel = 0; channel < CHANNELS; channel++) {
      floats sum = {0};
      for (int out = 0; out < OUTPUTS; out++) {
        sums[channel][out] += activation(steps[LAYERS][at], channel) * given[out];
        sum += given[out] * head[channel * OUTPUTS + out];
      }
      slope[at][channel] = through_activation(value_of(steps[LAYERS][at], channel), sum);
    }
  }
  for (int index = 0; index < (CHANNELS + 1) * OUTPUTS; index++)
    gradient[index] += total(sums[index / OUTPUTS][index % OUTPUTS]);
}

void backward(const float *output_slopes, float *gradient, float sparsity) {
  head_backward(output_slopes, gradient + start_of(LAYERS));
  for (int layer = LAYERS - 1;; layer--) {
    int start = start_of(layer);
    if (pools(layer)) pool_backward(layer, parameters + start, slope, incoming, gradient + start);
    else convolve_backward(layer, steps[layer], slope, incoming, gradient + start);
    if (!layer) return;
    /* An activation costs the module the same whatever its size, so only small ones are pushed towards zero. */
    float cost = pools(layer) ? 0 : sparsity;
    EACH_POINT UNROLLED(int channel = 0; channel < CHANNELS; channel++) {
      floats value = value_of(steps[layer][at], channel);
      slope[at][channel] += through_activation(value, incoming[at][channel] + cost / (1 + 2 * value * value));
    }
  }
}
