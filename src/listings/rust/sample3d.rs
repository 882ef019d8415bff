// Paste below your noise, and put its name in sample.
fn main() {
    let mut text = String::new();
    let mut sample = |x: f64, y: f64, z: f64| {
        let value = noise_3d([x, y, z], 0);
        text += &format!("{x} {y} {z} {value}\n");
    };
    for (far, n) in [(0.0, 9), (128.0, 5), (-128.0, 5)] {
        let steps = || (-n..n).map(|i| i as f64 * 0.15625 + far);
        for x in steps() {
            for y in steps() {
                steps().for_each(|z| sample(x, y, z));
            }
        }
    }
    for t in (-1024..1024).map(|i| i as f64 / 256.0) {
        sample(t, 0.25 - 0.625 * t, 0.5 + 0.4375 * t);
    }
    print!("{text}");
    // Or to a file:
    // std::fs::write("samples.txt", text).unwrap();
}
