// Paste below your noise, and put its name in main. Draw to an
// RGBA32F target of 104 by 64 pixels, read them back, and write
// the first three numbers of each pixel on a line.
out vec4 result;

vec2 probe(int n) {
  const float h = 0.15625;
  if (n < 4096) return vec2(n / 64 - 32, n % 64 - 32) * h;
  float t = float(n - 5120) / 256.0;
  if (n < 6144) return vec2(t, 0.25 - 0.625 * t);
  float shift = n < 6400 ? 148.0 : -148.0;
  return vec2(n / 16 % 16 - 8, n % 16 - 8) * h + shift;
}

void main() {
  vec2 p = probe(int(gl_FragCoord.y) * 104 + int(gl_FragCoord.x));
  result = vec4(p, simplexNoise(p, 0u), 0);
}
