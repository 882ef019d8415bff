float contours(float height, vec2 climb) {
  float level = round(height / interval);
  float gap = abs(height - level * interval);
  float away = gap / max(length(climb), 0.001);
  // As on a map, every fifth line is heavier.
  return cover(away, abs(int(level)) % 5 == 0 ? 1.8 : 0.8);
}

void mainImage(out vec4 colour, in vec2 fragCoord) {
  Triangle t = triangleAt(fragCoord);
  vec3 h = cornerHeights(t);
  float height = dot(t.weights, h);
  vec2 climb = slope(t, h);
  // The grid fades out before it can crowd the picture.
  float grid = gridLines(t, 1.0) * min(0.35, 4.0 / span);
  float ink = contours(height, climb) * (height < -5.0 ? 0.2 : 0.6);
  vec3 map = mix(shade(height, climb), vec3(1), grid);
  colour = vec4(mix(map, vec3(0.24, 0.18, 0.14), ink), 1);
}
