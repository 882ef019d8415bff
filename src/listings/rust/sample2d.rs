// Paste below your noise, and put its name in sample.
fn main() {
    let mut text = String::new();
    let mut sample = |x: f64, y: f64| {
        text += &format!("{x} {y} {}\n", noise([x, y], 0));
    };
    for (far, n) in [(0.0, 32), (148.0, 8), (-148.0, 8)] {
        let steps = || (-n..n).map(|i| i as f64 * 0.15625 + far);
        for x in steps() {
            steps().for_each(|y| sample(x, y));
        }
    }
    for t in (-1024..1024).map(|i| i as f64 / 256.0) {
        sample(t, 0.25 - 0.625 * t);
    }
    print!("{text}");
    // Or to a file:
    // std::fs::write("samples.txt", text).unwrap();
}
