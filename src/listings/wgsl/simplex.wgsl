const F2 = 0.36602540378443865; // (sqrt(3) - 1) / 2
const G2 = 0.2113248654051871; // (3 - sqrt(3)) / 6

struct Triangle { corners: array<vec2i, 3>, weights: vec3f }

// From the plane to grid space.
fn skew(p: vec2f) -> vec2f { return p + (p.x + p.y) * F2; }

// From grid space to the plane.
fn unskew(g: vec2f) -> vec2f { return g - (g.x + g.y) * G2; }

// The triangle around a point, in grid space.
fn locate(p: vec2f) -> Triangle {
  let g = skew(p);
  let f = g - floor(g);
  let high = max(f.x, f.y);
  let low = min(f.x, f.y);
  let base = vec2i(floor(g));
  let middle = base + select(vec2(0, 1), vec2(1, 0), f.x >= f.y);
  return Triangle(
    array(base, middle, base + 1),
    vec3(1.0 - high, high - low, low));
}

// Seeds shift one field, and some overlap. For unrelated ones, hash
// the corner with seed 0, then hash (that, 0) with the seed.
fn hash(corner: vec2i, seed: u32) -> u32 {
  let c = bitcast<vec2u>(corner);
  var h = c.x * 0x9e3779b1u + c.y * 0x85ebca77u;
  h += seed * 0xc2b2ae3du;
  h = (h ^ (h >> 16u)) * 0x27d4eb2fu;
  return (h ^ (h >> 15u)) * 0x165667b1u;
}

// Older wgpu indexes an array at run time only if it is a var.
var<private> GRADIENTS: array<vec2f, 8> = array(
  vec2f(1, 1), vec2f(-1, 1), vec2f(1, -1), vec2f(-1, -1),
  vec2f(1, 0), vec2f(-1, 0), vec2f(0, 1), vec2f(0, -1));

// Between -1 and 1 while p is within 1,000. Farther out, 32-bit
// floats blur it, and near 10,000 it reaches 1.004: clamp it.
fn simplexNoise(p: vec2f, seed: u32) -> f32 {
  var t = locate(p);
  var total = 0.0;
  for (var c = 0; c < 3; c++) {
    let d = p - unskew(vec2f(t.corners[c]));
    let g = GRADIENTS[hash(t.corners[c], seed) >> 29u];
    let k = max(0.0, 0.5 - dot(d, d));
    total += k * k * k * k * dot(g, d);
  }
  return 70.0 * total;
}
