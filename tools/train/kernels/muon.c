/* Brings a layer's singular values near 1 by Newton-Schulz steps, for the Muon optimiser. */
#include "net.h"

/* out = a b, where a has that many rows. */
static void multiply(int rows, float (*out)[CHANNELS], float (*a)[CHANNELS], float (*b)[CHANNELS]) {
  for (int row = 0; row < rows; row++) {
    float sum[CHANNELS] = {0};
    for (int k = 0; k < CHANNELS; k++)
      for (int column = 0; column < CHANNELS; column++) sum[column] += a[row][k] * b[k][column];
    memcpy(out[row], sum, sizeof sum);
  }
}

void orthogonalise(float (*matrix)[CHANNELS], int rows) {
  float norm = 1e-20f;
  for (int index = 0; index < rows * CHANNELS; index++) norm += powf(((float *)matrix)[index], 2);
  for (int index = 0; index < rows * CHANNELS; index++) ((float *)matrix)[index] /= sqrtf(norm);
  for (int step = 0; step < 5; step++) {
    float gram[CHANNELS][CHANNELS] = {0}, factor[CHANNELS][CHANNELS];
    for (int row = 0; row < rows; row++)
      for (int i = 0; i < CHANNELS; i++)
        for (int j = 0; j < CHANNELS; j++) gram[i][j] += matrix[row][i] * matrix[row][j];
    multiply(CHANNELS, factor, gram, gram);
    for (int i = 0; i < CHANNELS; i++)
      for (int j = 0; j < CHANNELS; j++)
        factor[i][j] = 2.0315f * factor[i][j] - 4.775f * gram[i][j] + (i == j ? 3.4445f : 0);
    multiply(rows, matrix, matrix, factor);
  }
}
