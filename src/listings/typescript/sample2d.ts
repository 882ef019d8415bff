import { noise } from './simplex.ts';

// Paste below your noise, and put its name in sample.
const rows: string[] = [];
const sample = (x: number, y: number): number =>
  rows.push(`${x} ${y} ${noise(x, y)}`);
const h = 0.15625;
for (let i = -32; i < 32; i++)
  for (let j = -32; j < 32; j++) sample(i * h, j * h);
for (let t = -4; t < 4; t += 1 / 256) sample(t, 0.25 - 0.625 * t);
for (const far of [148, -148])
  for (let i = -8; i < 8; i++)
    for (let j = -8; j < 8; j++) sample(i * h + far, j * h + far);
console.log(rows.join('\n'));
// Or to a file, as a browser's console cuts long output:
// const href = URL.createObjectURL(new Blob([rows.join('\n')]));
// const link = { href, download: 'samples.txt' };
// Object.assign(document.createElement('a'), link).click();
