import { noise } from './simplex.ts';

export function height(x: number, y: number, octaves = 6): number {
  let [total, strengths] = [0, 0];
  for (let octave = 0; octave < octaves; octave++) {
    const f = 2 ** octave;
    total += noise(x * f + octave, y * f, octave) / f;
    strengths += 1 / f;
  }
  return total / strengths;
}

export let map = '';
for (let row = 14; row > 0; row--) {
  for (let column = 0; column < 48; column++) {
    // Letters are tall, so rows get twice the frequency.
    const h = height(column / 16, row / 8);
    map += h < 0 ? ' ' : h < 0.4 ? 'o' : '#';
  }
  map += '\n';
}
