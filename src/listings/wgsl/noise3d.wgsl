// One of the twelve gradients that have one 0 and two of 1 or -1.
fn edgeGradient(corner: vec3i, seed: u32) -> vec3f {
  let c = bitcast<vec3u>(corner) *
    vec3(0x9e3779b1u, 0x85ebca77u, 0xc2b2ae3du);
  var h = c.x + c.y + c.z;
  h = (h ^ (h >> 16u)) * 0x27d4eb2fu + seed * 0x9e3779b1u;
  h = (h ^ (h >> 15u)) * 0x165667b1u;
  let pick = ((h >> 16u) * 12u) >> 16u;
  let s = 1.0 - vec2f(vec2(2u * (pick & 1u), pick & 2u));
  if pick < 4u { return vec3(s, 0.0); }
  return select(vec3(0.0, s), vec3(s.x, 0.0, s.y), pick < 8u);
}

// Noise from -1 to 1. It repeats on a slant, 1173 units away.
// 32-bit floats blur it far out: keep p within about 10,000.
// Keep seeds within 1000 of each other: some that are far apart, as
// by 2^31, give related noise.
fn noise3D(p: vec3f, seed: u32) -> f32 {
  let g = p + (p.x + p.y + p.z) / 3.0; // F3
  let base = floor(g);
  let f = g - base;
  // How many axes each one beats. The earlier axis wins a tie.
  let wins = vec3f(vec3(f.x >= f.y, f.y > f.x, f.z > f.x)) +
    vec3f(vec3(f.x >= f.z, f.y >= f.z, f.z > f.y));
  var total = 0.0;
  for (var c = 0; c < 4; c++) {
    let steps = step(vec3(f32(3 - c)), wins);
    var d = f - steps;
    d = d - (d.x + d.y + d.z) / 6.0; // G3
    let gradient = edgeGradient(vec3i(base + steps), seed);
    let k = max(0.0, 0.5 - dot(d, d));
    total += k * k * k * k * dot(gradient, d);
  }
  return 76.88 * total;
}
