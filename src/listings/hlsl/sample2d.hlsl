// Paste below your noise, and put its name in Samples. Draw that
// to a 32-bit float RGBA target of 104 by 64 pixels, read them
// back, and write the first three numbers of each pixel on a line.
float2 Probe(uint n) {
  const float h = 0.15625;
  if (n < 4096) return (float2(n / 64, n % 64) - 32.0) * h;
  float t = n / 256.0 - 20.0;
  if (n < 6144) return float2(t, 0.25 - 0.625 * t);
  float shift = n < 6400 ? 148.0 : -148.0;
  return (float2(n / 16 % 16, n % 16) - 8.0) * h + shift;
}

float4 Samples(float4 pixel : SV_Position) : SV_Target {
  float2 p = Probe((uint)pixel.y * 104 + (uint)pixel.x);
  return float4(p, SimplexNoise(p, 0), 0);
}
