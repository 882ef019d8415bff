// C99. Link with -lm.
#include <math.h>
#include <stdint.h>

// One of the twelve gradients that have one 0 and two of 1 or -1.
static const int *edge_gradient(int64_t i, int64_t j, int64_t k,
                                uint32_t seed) {
  static const int edges[12][3] = {
      {1, 1, 0}, {-1, 1, 0}, {1, -1, 0}, {-1, -1, 0},
      {1, 0, 1}, {-1, 0, 1}, {1, 0, -1}, {-1, 0, -1},
      {0, 1, 1}, {0, -1, 1}, {0, 1, -1}, {0, -1, -1}};
  uint32_t h = (uint32_t)i * 0x9e3779b1u;
  h += (uint32_t)j * 0x85ebca77u + (uint32_t)k * 0xc2b2ae3du;
  h = (h ^ (h >> 16)) * 0x27d4eb2fu + seed * 0x9e3779b1u;
  h = (h ^ (h >> 15)) * 0x165667b1u;
  return edges[((h >> 16) * 12) >> 16];
}

// Noise from -1 to 1. It repeats on a slant, 1173 units away.
double noise_3d(double x, double y, double z, uint32_t seed) {
  double s = (x + y + z) / 3; // F3
  int64_t i = (int64_t)floor(x + s), j = (int64_t)floor(y + s);
  int64_t k = (int64_t)floor(z + s);
  double t = (i + j + k) / 6.0; // G3
  double x0 = x - i + t, y0 = y - j + t, z0 = z - k + t;
  // How many axes each one beats. The earlier axis wins a tie.
  int wins_x = (x0 >= y0) + (x0 >= z0);
  int wins_y = (y0 > x0) + (y0 >= z0), wins_z = 3 - wins_x - wins_y;
  double total = 0;
  for (int c = 0; c < 4; c++) {
    int di = wins_x + c >= 3, dj = wins_y + c >= 3;
    int dk = wins_z + c >= 3;
    double dx = x0 - di + c / 6.0, dy = y0 - dj + c / 6.0;
    double dz = z0 - dk + c / 6.0;
    const int *g = edge_gradient(i + di, j + dj, k + dk, seed);
    double w = fmax(0, 0.5 - dx * dx - dy * dy - dz * dz);
    total += w * w * w * w * (g[0] * dx + g[1] * dy + g[2] * dz);
  }
  return 76.88 * total;
}
