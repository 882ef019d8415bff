// C99 or C++11. Link with -lm.
#include <math.h>
#include <stdint.h>

// What the corner (i, j, k) adds at the offset (x, y, z) from it.
static inline double term_3d(int64_t i, int64_t j, int64_t k,
                             uint32_t seed,
                             double x, double y, double z) {
  // The twelve gradients that have one 0 and two of 1 or -1.
  static const double edges[12][3] = {
      {1, 1, 0}, {-1, 1, 0}, {1, -1, 0}, {-1, -1, 0},
      {1, 0, 1}, {-1, 0, 1}, {1, 0, -1}, {-1, 0, -1},
      {0, 1, 1}, {0, -1, 1}, {0, 1, -1}, {0, -1, -1}};
  uint32_t h = (uint32_t)i * 0x9e3779b1u;
  h += (uint32_t)j * 0x85ebca77u + (uint32_t)k * 0xc2b2ae3du;
  h = (h ^ (h >> 16)) * 0x27d4eb2fu + seed * 0x9e3779b1u;
  h = (h ^ (h >> 15)) * 0x165667b1u;
  const double *g = edges[((h >> 16) * 12) >> 16];
  double w = 0.5 - x * x - y * y - z * z;
  w = (w + fabs(w)) * 0.5; // max(w, 0), with no branch
  return w * w * (w * w) * (g[0] * x + g[1] * y + g[2] * z);
}

// Quicker than floor, which is often a call to the library.
static int64_t floor_3d(double x) {
  return (int64_t)x - (x < (double)(int64_t)x);
}

// Noise from -1 to 1. It repeats on a slant, 1173 units away.
// Keep seeds within 1000 of each other: some that are far apart, as
// by 2^31, give related noise.
double noise_3d(double x, double y, double z, uint32_t seed) {
  const double F = 1.0 / 3, G = 1.0 / 6;
  double s = (x + y + z) * F;
  int64_t i = floor_3d(x + s), j = floor_3d(y + s);
  int64_t k = floor_3d(z + s);
  double t = (i + j + k) * G;
  x = x - i + t, y = y - j + t, z = z - k + t;
  // Step along the largest offset, then the two largest, then all.
  int xy = x >= y, xz = x >= z, yz = y >= z;
  int i1 = xy & xz, j1 = (!xy) & yz, k1 = 1 - i1 - j1;
  int i2 = xy | xz, j2 = (!xy) | yz, k2 = 2 - i2 - j2;
  double total = term_3d(i, j, k, seed, x, y, z);
  total += term_3d(i + i1, j + j1, k + k1, seed,
                   x - i1 + G, y - j1 + G, z - k1 + G);
  total += term_3d(i + i2, j + j2, k + k2, seed,
                   x - i2 + 2 * G, y - j2 + 2 * G, z - k2 + 2 * G);
  total += term_3d(i + 1, j + 1, k + 1, seed,
                   x - 1 + 3 * G, y - 1 + 3 * G, z - 1 + 3 * G);
  return 76.88 * total;
}
