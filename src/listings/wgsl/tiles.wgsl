// One of eight compass directions, by the corner's hash.
fn tileGradient(corner: vec2i, seed: u32) -> vec2f {
  var compass = array(
    vec2f(1, 1), vec2f(-1, 1), vec2f(1, -1), vec2f(-1, -1),
    vec2f(1, 0), vec2f(-1, 0), vec2f(0, 1), vec2f(0, -1));
  let c = bitcast<vec2u>(corner);
  var h = c.x * 0x9e3779b1u + c.y * 0x85ebca77u;
  h += seed * 0xc2b2ae3du;
  h = (h ^ (h >> 16u)) * 0x27d4eb2fu;
  return compass[((h ^ (h >> 15u)) * 0x165667b1u) >> 29u];
}

// Noise from -1 to 1 that repeats along x and y. The period runs
// from 3 to 4096, a limit that 32-bit floats set.
// Some periods above 1248 also repeat inside the tile, but 2048 and
// 4096 do not.
fn tiledNoise(point: vec2f, period: i32, seed: u32) -> f32 {
  // m / period stands in for F2, and m / n for G2.
  let size = f32(period);
  let m = i32(size * 0.366025404);
  let n = period + 2 * m;
  let width = period * n;
  let p = point - size * floor(point / size);
  let g = p + (p.x + p.y) * f32(m) / size;
  let f = g - floor(g);
  let middle = select(vec2i(0, 1), vec2i(1, 0), f.x >= f.y);
  var steps = array(vec2i(0), middle, vec2i(1));
  var total = 0.0;
  for (var c = 0; c < 3; c++) {
    let corner = vec2i(floor(g)) + steps[c];
    // The corner's place, in whole nths: wrapped, it is its name.
    let place = n * corner - m * (corner.x + corner.y);
    let gradient = tileGradient((place + width) % width, seed);
    var d = f - vec2f(steps[c]);
    d = d - (d.x + d.y) * f32(m) / f32(n);
    let k = max(0.0, 0.5 - dot(d, d));
    total += k * k * k * k * dot(gradient, d);
  }
  return 70.0 * total;
}
