// C99 or C++11. Link with -lm.
#include <math.h>
#include <stdint.h>

// One of eight compass directions, by the corner's hash.
// Seeds shift one field, and some overlap. For unrelated ones, hash
// the corner with seed 0, then hash (that, 0) with the seed.
static const int *slope_gradient(int64_t i, int64_t j,
                                 uint32_t seed) {
  static const int compass[8][2] = {
      {1, 1}, {-1, 1}, {1, -1}, {-1, -1},
      {1, 0}, {-1, 0}, {0, 1}, {0, -1}};
  uint32_t h = (uint32_t)i * 0x9e3779b1u;
  h += (uint32_t)j * 0x85ebca77u + seed * 0xc2b2ae3du;
  h = (h ^ (h >> 16)) * 0x27d4eb2fu;
  return compass[((h ^ (h >> 15)) * 0x165667b1u) >> 29];
}

typedef struct { double value, along_x, along_y; } Sloped;

// The noise, from -1 to 1, and its slope.
Sloped noise_with_slope(double x, double y, uint32_t seed) {
  const double F = 0.36602540378443865; // (sqrt(3) - 1) / 2
  const double G = 0.2113248654051871;  // (3 - sqrt(3)) / 6
  double u = x + (x + y) * F, v = y + (x + y) * F;
  int64_t i = (int64_t)floor(u), j = (int64_t)floor(v);
  int lower = u - i >= v - j;
  int64_t ci[3] = {i, i + lower, i + 1};
  int64_t cj[3] = {j, j + !lower, j + 1};
  Sloped total = {0, 0, 0};
  for (int c = 0; c < 3; c++) {
    double t = (ci[c] + cj[c]) * G;
    double dx = x - ci[c] + t, dy = y - cj[c] + t;
    const int *g = slope_gradient(ci[c], cj[c], seed);
    double k = fmax(0, 0.5 - dx * dx - dy * dy);
    double ramp = g[0] * dx + g[1] * dy, scale = 70 * k * k * k;
    total.value += scale * k * ramp;
    total.along_x += scale * (k * g[0] - 8 * ramp * dx);
    total.along_y += scale * (k * g[1] - 8 * ramp * dy);
  }
  return total;
}
