// Paste below your noise, and put its name in Samples. Draw that
// to a 32-bit float RGBA target of 104 by 95 pixels, read them
// back, and write the four numbers of each pixel on a line.
float3 InCube(uint n, uint side) {
  float3 at = uint3(n / side / side, n / side, n) % side;
  return (at - side / 2.0) * 0.15625;
}

float3 Probe(uint n) {
  if (n < 2000) return InCube(n, 10) + (n < 1000 ? 128.0 : -128.0);
  if (n < 7832) return InCube(n - 2000, 18);
  float t = (n - 8856.0) / 256.0;
  return float3(t, 0.25 - 0.625 * t, 0.5 + 0.4375 * t);
}

float4 Samples(float4 pixel : SV_Position) : SV_Target {
  float3 p = Probe((uint)pixel.y * 104 + (uint)pixel.x);
  return float4(p, Noise3D(p, 0));
}
