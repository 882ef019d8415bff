// C99. Link with -lm.
#include <math.h>
#include <stdint.h>

#define F2 0.36602540378443865 // (sqrt(3) - 1) / 2
#define G2 0.2113248654051871  // (3 - sqrt(3)) / 6

typedef struct { double x, y; } Vec2;
typedef struct { int64_t i, j; } Corner;
typedef struct { Corner corners[3]; double weights[3]; } Triangle;

// From the plane to grid space.
Vec2 skew(Vec2 p) {
  double s = (p.x + p.y) * F2;
  return (Vec2){p.x + s, p.y + s};
}

// From grid space to the plane.
Vec2 unskew(Vec2 g) {
  double t = (g.x + g.y) * G2;
  return (Vec2){g.x - t, g.y - t};
}

// The triangle around a point, in grid space.
Triangle locate(Vec2 p) {
  Vec2 g = skew(p);
  int64_t i = (int64_t)floor(g.x), j = (int64_t)floor(g.y);
  double fu = g.x - i, fv = g.y - j;
  double high = fmax(fu, fv), low = fmin(fu, fv);
  int lower = fu >= fv;
  return (Triangle){
      {{i, j}, {i + lower, j + !lower}, {i + 1, j + 1}},
      {1 - high, high - low, low}};
}

static uint32_t hash(Corner c, uint32_t seed) {
  uint32_t h = (uint32_t)c.i * 0x9e3779b1u;
  h += (uint32_t)c.j * 0x85ebca77u + seed * 0xc2b2ae3du;
  h = (h ^ (h >> 16)) * 0x27d4eb2fu;
  return (h ^ (h >> 15)) * 0x165667b1u;
}

static const Vec2 GRADIENTS[8] = {
    {1, 1}, {-1, 1}, {1, -1}, {-1, -1},
    {1, 0}, {-1, 0}, {0, 1}, {0, -1}};

// Between -1 and 1.
double noise(Vec2 p, uint32_t seed) {
  Triangle t = locate(p);
  double total = 0;
  for (int n = 0; n < 3; n++) {
    Corner c = t.corners[n];
    Vec2 at = unskew((Vec2){c.i, c.j});
    Vec2 g = GRADIENTS[hash(c, seed) >> 29];
    double dx = p.x - at.x, dy = p.y - at.y;
    double k = fmax(0, 0.5 - dx * dx - dy * dy);
    total += k * k * k * k * (g.x * dx + g.y * dy);
  }
  return 70 * total;
}
