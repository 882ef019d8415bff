// C99 or C++11. Link with -lm.
#include <math.h>
#include <stdint.h>

// One of eight compass directions, by the corner's hash.
static const int *tile_gradient(int64_t i, int64_t j,
                                uint32_t seed) {
  static const int compass[8][2] = {
      {1, 1}, {-1, 1}, {1, -1}, {-1, -1},
      {1, 0}, {-1, 0}, {0, 1}, {0, -1}};
  uint32_t h = (uint32_t)i * 0x9e3779b1u;
  h += (uint32_t)j * 0x85ebca77u + seed * 0xc2b2ae3du;
  h = (h ^ (h >> 16)) * 0x27d4eb2fu;
  return compass[((h ^ (h >> 15)) * 0x165667b1u) >> 29];
}

// Noise from -1 to 1 that repeats along x and y. The period runs
// from 3 to 10 million.
// Some periods above 1248 also repeat inside the tile, but 2048 and
// 4096 do not.
double tiled_noise(double x, double y, int period, uint32_t seed) {
  // m / period stands in for F2, and m / n for G2.
  int64_t m = (int64_t)(period * 0.36602540378443865);
  int64_t n = period + 2 * m, width = period * n;
  x -= period * floor(x / period);
  y -= period * floor(y / period);
  double s = (x + y) * m / period, u = x + s, v = y + s;
  int64_t i = (int64_t)floor(u), j = (int64_t)floor(v);
  int lower = u - i >= v - j;
  int64_t ci[3] = {i, i + lower, i + 1};
  int64_t cj[3] = {j, j + !lower, j + 1};
  double total = 0;
  for (int c = 0; c < 3; c++) {
    // The corner's place, in whole nths: wrapped, it is its name.
    int64_t cx = n * ci[c] - m * (ci[c] + cj[c]);
    int64_t cy = n * cj[c] - m * (ci[c] + cj[c]);
    const int *g = tile_gradient((cx + width) % width,
                                 (cy + width) % width, seed);
    double dx = x - (double)cx / n, dy = y - (double)cy / n;
    double k = fmax(0, 0.5 - dx * dx - dy * dy);
    total += k * k * k * k * (g[0] * dx + g[1] * dy);
  }
  return 70 * total;
}
