// GLSL ES 3.00, or desktop GLSL 3.30 and later.
precision highp float;
precision highp int; // A phone's default may have only 16 bits.

// One of eight compass directions, by the corner's hash.
// Seeds shift one field, and some overlap. For unrelated ones, hash
// the corner with seed 0, then hash (that, 0) with the seed.
vec2 slopeGradient(ivec2 corner, uint seed) {
  const vec2 COMPASS[8] = vec2[8](
    vec2(1, 1), vec2(-1, 1), vec2(1, -1), vec2(-1, -1),
    vec2(1, 0), vec2(-1, 0), vec2(0, 1), vec2(0, -1));
  uvec2 c = uvec2(corner);
  uint h = c.x * 0x9e3779b1u + c.y * 0x85ebca77u;
  h += seed * 0xc2b2ae3du;
  h = (h ^ (h >> 16)) * 0x27d4eb2fu;
  return COMPASS[((h ^ (h >> 15)) * 0x165667b1u) >> 29];
}

// The noise, from -1 to 1, in x. Its slope in y and z.
// 32-bit floats blur it far out: keep p within about 10,000.
vec3 noiseWithSlope(vec2 p, uint seed) {
  const float F = 0.366025404; // (sqrt(3) - 1) / 2
  const float G = 0.211324865; // (3 - sqrt(3)) / 6
  vec2 skewed = p + (p.x + p.y) * F;
  vec2 base = floor(skewed), f = skewed - base;
  vec2 middle = f.x >= f.y ? vec2(1, 0) : vec2(0, 1);
  vec2 steps[3] = vec2[3](vec2(0), middle, vec2(1));
  vec3 total = vec3(0);
  for (int c = 0; c < 3; c++) {
    vec2 d = f - steps[c];
    d -= (d.x + d.y) * G;
    vec2 g = slopeGradient(ivec2(base + steps[c]), seed);
    float k = max(0.0, 0.5 - dot(d, d)), ramp = dot(g, d);
    total += k * k * k * vec3(k * ramp, k * g - 8.0 * ramp * d);
  }
  return 70.0 * total;
}
