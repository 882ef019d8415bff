// Paste below your noise, and put its name in main. Dispatch 6656
// workgroups, read the buffer back, and write the first three
// numbers of each row on a line.
@group(0) @binding(0) var<storage, read_write> rows: array<vec4f>;

fn probe(n: i32) -> vec2f {
  let h = 0.15625;
  if n < 4096 { return vec2f(vec2(n / 64, n % 64) - 32) * h; }
  let t = f32(n - 5120) / 256.0;
  if n < 6144 { return vec2(t, 0.25 - 0.625 * t); }
  let shift = select(-148.0, 148.0, n < 6400);
  return vec2f(vec2(n / 16, n) % 16 - 8) * h + shift;
}

@compute @workgroup_size(1)
fn main(@builtin(global_invocation_id) id: vec3u) {
  let p = probe(i32(id.x));
  rows[id.x] = vec4(p, simplexNoise(p, 0u), 0.0);
}
