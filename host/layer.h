/* One residual layer of a small net, in integers. assembly/engine/reference-layer.ts is the same in plain code, and
 * docs/opponent.md has the format of the weights. */
#pragma once

#include <stdint.h>

#define LAYER_CHANNELS 24
#define LAYER_WIDEST 19
#define LAYER_WEIGHT_BYTES(taps) (2 * LAYER_CHANNELS + (taps)*LAYER_CHANNELS * (1 + LAYER_CHANNELS / 2))
/* The unpacked weights, and three rows of listed activations. */
#define LAYER_WORK_BYTES(width) (9 * LAYER_CHANNELS * 2 * LAYER_CHANNELS + 3 * (width)*LAYER_CHANNELS * 4)

/* `cells` has 16 little-endian bits for each channel of each cell, by rows. Both return how many activations counted.
 */
int layer_convolve(const uint8_t *weights, uint32_t *cells, int width, int height, uint32_t *work);
/* `groups` lists every cell in 16 little-endian bits, with the top bit set on the last of a group. -1 if it does not.
 */
int layer_pool(const uint8_t *weights, uint32_t *cells, int count, const uint8_t *groups, uint32_t *work);
