// The triangles' side, and the angle of the first side.
const GRID_SIDE: f64 = 1.0;
const GRID_DEGREES: f64 = 0.0;

const ROW_HEIGHT: f64 = 0.8660254037844386; // sqrt(3) / 2

pub struct GridTriangle {
    pub corners: [[i64; 2]; 3],
    pub weights: [f64; 3],
}

/// From the plane to grid space.
pub fn grid_skew([x, y]: [f64; 2]) -> [f64; 2] {
    let (sin, cos) = GRID_DEGREES.to_radians().sin_cos();
    let along = (x * cos + y * sin) / GRID_SIDE;
    let row = (y * cos - x * sin) / GRID_SIDE / ROW_HEIGHT;
    [along + row / 2.0, row]
}

/// From grid space to the plane.
pub fn grid_unskew([u, v]: [f64; 2]) -> [f64; 2] {
    let (sin, cos) = GRID_DEGREES.to_radians().sin_cos();
    let along = (u - v / 2.0) * GRID_SIDE;
    let up = v * ROW_HEIGHT * GRID_SIDE;
    [along * cos - up * sin, along * sin + up * cos]
}

/// The triangle around a point, in grid space.
pub fn grid_locate(point: [f64; 2]) -> GridTriangle {
    let [u, v] = grid_skew(point);
    let [i, j] = [u.floor() as i64, v.floor() as i64];
    let [fu, fv] = [u - i as f64, v - j as f64];
    let [high, low] = [fu.max(fv), fu.min(fv)];
    let middle = if fu >= fv { [i + 1, j] } else { [i, j + 1] };
    GridTriangle {
        corners: [[i, j], middle, [i + 1, j + 1]],
        weights: [1.0 - high, high - low, low],
    }
}

/// The hexagon around a point: the corner of largest weight.
pub fn nearest_corner(point: [f64; 2]) -> [i64; 2] {
    let GridTriangle { corners, weights } = grid_locate(point);
    let best = usize::from(weights[1] > weights[0]);
    corners[if weights[2] > weights[best] { 2 } else { best }]
}
