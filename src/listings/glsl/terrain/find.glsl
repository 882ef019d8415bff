struct Triangle { ivec2 base, middle, far; vec3 weights; };

// The inverse of M(b). With b = -G2, its factor is F2.
vec2 skew(vec2 p) {
  return p - b / (1.0 + 2.0 * b) * (p.x + p.y);
}

Triangle locate(ivec2 cell, vec2 offset) {
  ivec2 base = cell + ivec2(floor(offset));
  vec2 f = offset - floor(offset);
  ivec2 first = f.x >= f.y ? ivec2(1, 0) : ivec2(0, 1);
  float high = max(f.x, f.y), low = min(f.x, f.y);
  vec3 weights = vec3(1.0 - high, high - low, low);
  return Triangle(base, base + first, base + 1, weights);
}

// The size of a pixel in the plane.
float pixel() { return span / iResolution.x; }

Triangle triangleAt(vec2 fragCoord) {
  vec2 p = (fragCoord - 0.5 * iResolution.xy) * pixel();
  return locate(ivec2(centreCell), centreOffset + skew(p));
}
