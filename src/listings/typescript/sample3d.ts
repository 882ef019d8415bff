import { noise3D } from './noise3d.ts';

// Paste below your noise, and put its name in sample.
const rows: string[] = [];
const sample = (x: number, y: number, z: number): number =>
  rows.push(`${x} ${y} ${z} ${noise3D(x, y, z)}`);
const h = 0.15625;
for (const far of [0, 128, -128]) {
  const n = far === 0 ? 9 : 5;
  for (let i = -n; i < n; i++)
    for (let j = -n; j < n; j++)
      for (let k = -n; k < n; k++)
        sample(i * h + far, j * h + far, k * h + far);
}
for (let t = -4; t < 4; t += 1 / 256)
  sample(t, 0.25 - 0.625 * t, 0.5 + 0.4375 * t);
console.log(rows.join('\n'));
// Or to a file, as a browser's console cuts long output:
// const href = URL.createObjectURL(new Blob([rows.join('\n')]));
// const link = { href, download: 'samples.txt' };
// Object.assign(document.createElement('a'), link).click();
