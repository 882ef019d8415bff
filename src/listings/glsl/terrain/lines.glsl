// How much of a pixel a line covers, if it is this far away.
float cover(float away, float width) {
  float inside = 0.5 * width * pixelRatio - away / pixel();
  return clamp(inside + 0.5, 0.0, 1.0);
}

float gridLines(Triangle t, float width) {
  // At b = -G2, all three altitudes are sqrt(0.5).
  float altitude = 1.0 / length(skew(vec2(1, 0)));
  vec3 away = t.weights * vec3(altitude, sqrt(0.5), altitude);
  return cover(min(away.x, min(away.y, away.z)), width);
}

void mainImage(out vec4 colour, in vec2 fragCoord) {
  Triangle t = triangleAt(fragCoord);
  float line = gridLines(t, lineWidth);
  if (antiAlias < 0.5) line = step(0.5, line);
  bool lower = t.middle.x > t.base.x;
  vec3 ground = vec3(0.2, 0.25, 0.34) + (lower ? 0.05 : 0.0);
  colour = vec4(mix(ground, vec3(0.95), line), 1);
}
