// Paste below your noise, and put its name in main. Dispatch 9880
// workgroups, read the buffer back, and write the four numbers of
// each row on a line.
@group(0) @binding(0) var<storage, read_write> rows: array<vec4f>;

fn inCube(n: i32, side: i32) -> vec3f {
  let at = vec3(n / side / side, n / side, n) % side;
  return vec3f(at - side / 2) * 0.15625;
}

fn probe(n: i32) -> vec3f {
  if n < 1000 { return inCube(n, 10) + 128.0; }
  if n < 2000 { return inCube(n, 10) - 128.0; }
  if n < 7832 { return inCube(n - 2000, 18); }
  let t = f32(n - 8856) / 256.0;
  return vec3(t, 0.25 - 0.625 * t, 0.5 + 0.4375 * t);
}

@compute @workgroup_size(1)
fn main(@builtin(global_invocation_id) id: vec3u) {
  let p = probe(i32(id.x));
  rows[id.x] = vec4(p, noise3D(p, 0u));
}
