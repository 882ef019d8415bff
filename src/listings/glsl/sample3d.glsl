// Paste below your noise, and put its name in main. Draw to an
// RGBA32F target of 104 by 95 pixels, read them back, and write
// the four numbers of each pixel on a line.
out vec4 result;

vec3 inCube(int n, int side) {
  ivec3 at = ivec3(n / side / side, n / side, n) % side;
  return vec3(at - side / 2) * 0.15625;
}

vec3 probe(int n) {
  if (n < 2000) return inCube(n, 10) + (n < 1000 ? 128.0 : -128.0);
  if (n < 7832) return inCube(n - 2000, 18);
  float t = float(n - 8856) / 256.0;
  return vec3(t, 0.25 - 0.625 * t, 0.5 + 0.4375 * t);
}

void main() {
  vec3 p = probe(int(gl_FragCoord.y) * 104 + int(gl_FragCoord.x));
  result = vec4(p, noise3D(p, 0u));
}
