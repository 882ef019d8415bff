// The triangles' side, and the angle of the first side.
const GRID_SIDE = 1.0;
const GRID_DEGREES = 0.0;

const ROW_HEIGHT = 0.8660254037844386; // sqrt(3) / 2

fn gridTurn() -> mat2x2f {
  let a = radians(GRID_DEGREES);
  return mat2x2f(cos(a), sin(a), -sin(a), cos(a));
}

// From the plane to grid space.
// 32-bit floats blur it far out: stay within about 10,000 sides.
fn gridSkew(p: vec2f) -> vec2f {
  let level = transpose(gridTurn()) * p / GRID_SIDE;
  let row = level.y / ROW_HEIGHT;
  return vec2(level.x + row / 2.0, row);
}

// From grid space to the plane.
fn gridUnskew(g: vec2f) -> vec2f {
  let level = vec2(g.x - g.y / 2.0, g.y * ROW_HEIGHT);
  return gridTurn() * level * GRID_SIDE;
}

struct GridTriangle { corners: array<vec2i, 3>, weights: vec3f }

// The triangle around a point, in grid space.
fn gridLocate(p: vec2f) -> GridTriangle {
  let g = gridSkew(p);
  let f = g - floor(g);
  let high = max(f.x, f.y);
  let low = min(f.x, f.y);
  let base = vec2i(floor(g));
  let middle = base + select(vec2(0, 1), vec2(1, 0), f.x >= f.y);
  return GridTriangle(
    array(base, middle, base + 1),
    vec3(1.0 - high, high - low, low));
}

// The hexagon around a point: the corner of largest weight.
fn nearestCorner(p: vec2f) -> vec2i {
  let t = gridLocate(p);
  let w = t.weights;
  if w.x >= max(w.y, w.z) { return t.corners[0]; }
  return select(t.corners[2], t.corners[1], w.y >= w.z);
}
