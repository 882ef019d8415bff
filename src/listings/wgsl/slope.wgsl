// One of eight compass directions, by the corner's hash.
// Seeds shift one field, and some overlap. For unrelated ones, hash
// the corner with seed 0, then hash (that, 0) with the seed.
fn slopeGradient(corner: vec2i, seed: u32) -> vec2f {
  var compass = array(
    vec2f(1, 1), vec2f(-1, 1), vec2f(1, -1), vec2f(-1, -1),
    vec2f(1, 0), vec2f(-1, 0), vec2f(0, 1), vec2f(0, -1));
  let c = bitcast<vec2u>(corner);
  var h = c.x * 0x9e3779b1u + c.y * 0x85ebca77u;
  h += seed * 0xc2b2ae3du;
  h = (h ^ (h >> 16u)) * 0x27d4eb2fu;
  return compass[((h ^ (h >> 15u)) * 0x165667b1u) >> 29u];
}

// The noise, from -1 to 1, in x. Its slope in y and z.
// 32-bit floats blur it far out: keep p within about 10,000.
fn noiseWithSlope(p: vec2f, seed: u32) -> vec3f {
  let F = 0.366025404; // (sqrt(3) - 1) / 2
  let G = 0.211324865; // (3 - sqrt(3)) / 6
  let skewed = p + (p.x + p.y) * F;
  let base = floor(skewed);
  let f = skewed - base;
  let middle = select(vec2f(0, 1), vec2f(1, 0), f.x >= f.y);
  var steps = array(vec2f(0), middle, vec2f(1));
  var total = vec3f(0);
  for (var c = 0; c < 3; c++) {
    var d = f - steps[c];
    d = d - (d.x + d.y) * G;
    let g = slopeGradient(vec2i(base + steps[c]), seed);
    let k = max(0.0, 0.5 - dot(d, d));
    let ramp = dot(g, d);
    total += k * k * k * vec3(k * ramp, k * g - 8.0 * ramp * d);
  }
  return 70.0 * total;
}
