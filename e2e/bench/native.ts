import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { onPath } from '../support/browsers.ts';
import { download } from '../support/listings/cases.ts';
import { ROOT } from '../support/site.ts';

const FOLDER = join(ROOT, 'e2e/.output/bench');

// Each program reads a million points, and prints how many of them it computes in a microsecond.
const C = `#include <stdio.h>
#include <time.h>
static double points[1000000][3];
int main(int count, char **args) {
  if (fread(points, sizeof points, 1, stdin) != 1) return 1;
  double total = 0;
  // Touching the points first keeps page faults out of the time.
  for (int n = 0; n < 1000000; n++) total += points[n][0];
  clock_t start = clock();
  if (*args[1] == '2') for (int n = 0; n < 1000000; n++) total += noise((Vec2){points[n][0], points[n][1]}, 0);
  else for (int n = 0; n < 1000000; n++) total += noise_3d(points[n][0], points[n][1], points[n][2], 0);
  printf("%f %f", (double)CLOCKS_PER_SEC / (clock() - start), total);
}`;

const RUST = `extern "C" { fn clock() -> i64; }
fn main() {
  let mut bytes = Vec::new();
  std::io::Read::read_to_end(&mut std::io::stdin(), &mut bytes).unwrap();
  let all: Vec<f64> = bytes.chunks(8).map(|b| f64::from_ne_bytes(b.try_into().unwrap())).collect();
  let start = unsafe { clock() };
  let total: f64 = if std::env::args().nth(1).unwrap() == "2" {
    all.chunks_exact(3).map(|p| noise([p[0], p[1]], 0)).sum()
  } else {
    all.chunks_exact(3).map(|p| noise_3d([p[0], p[1], p[2]], 0)).sum()
  };
  println!("{} {total}", 1e6 / (unsafe { clock() } - start) as f64);
}`;

const BUILDS = {
  C: { id: 'c', file: 'main.c', main: C, compiler: 'cc', flags: ['-O2', '-lm'] },
  Rust: { id: 'rust', file: 'main.rs', main: RUST, compiler: 'rustc', flags: ['-O', '--edition=2021', '-Awarnings'] },
};

/** Compiles a language's listings, and gives a function that times them by CPU time, in millions a second. */
export async function nativeTimer(language) {
  const { id, file, main, compiler, flags } = BUILDS[language];
  if (!onPath(compiler)) throw new Error(`Timing the ${language} listings needs ${compiler}.`);
  mkdirSync(FOLDER, { recursive: true });
  writeFileSync(join(FOLDER, file), (await download(id)) + main);
  execFileSync(compiler, [file, ...flags, '-o', id], { cwd: FOLDER });
  return (dimensions, points) =>
    parseFloat(execFileSync(join(FOLDER, id), [`${dimensions}`], { input: points, encoding: 'utf8' }));
}
