// loopingNoise, from all eight corners of the cell: those outside the point's tetrahedron add nothing.
void mainImage(out vec4 colour, in vec2 fragCoord) {
  vec2 p = mat2(turn.x, turn.y, -turn.y, turn.x) * pointAt(fragCoord);
  float s = p.x + p.y;
  vec3 turned = vec3(p - G2 * s, -s / sqrt(3.0)) + time / sqrt(3.0);
  vec3 base = floor(turned + dot(turned, vec3(1)) / 3.0);
  float total = 0.0;
  for (int c = 0; c < 8; c++) {
    vec3 corner = base + vec3(c & 1, c >> 1 & 1, c >> 2);
    vec3 d = turned - corner + dot(corner, vec3(1)) / 6.0;
    // The half keeps a rounded division from missing a whole number of loops.
    ivec3 name = ivec3(corner.xy - corner.z, mod(corner.z + 0.5, steps));
    float k = max(0.0, 0.5 - dot(d, d));
    total += k * k * k * k * dot(edgeGradient(name, uint(seed)), d);
  }
  colour = tone(76.88 * total);
}
