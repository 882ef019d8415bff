// What the releases promised. release.json was recorded from them: add to that file, but never change or drop an entry.
import manifest from '../package.json' with { type: 'json' };
import * as simplex from '../src/package/index.ts';
import release from './release.json' with { type: 'json' };
import { fetchDocument } from './support/documents.ts';
import { expect, test } from './support/test.ts';

for (const [path, anchors] of Object.entries(release.pages)) {
  test(`${path} keeps its released anchors`, async ({ request }) => {
    const document = await fetchDocument(request, path);
    const lost = Object.entries(anchors).flatMap(([kind, ids]) =>
      ids.filter((id) => !document.getElementById(id)?.matches(kind)),
    );
    expect(lost).toEqual([]);
  });
}

test('the released files are still served', async ({ request }) => {
  for (const file of release.files) expect((await request.get(file)).status(), file).toBe(200);
});

test('the released scripts, command and entry points remain', () => {
  expect(Object.keys(manifest.scripts)).toEqual(expect.arrayContaining(release.scripts));
  expect(Object.keys(manifest.exports)).toEqual(expect.arrayContaining(release.entries));
  expect(manifest.bin).toHaveProperty(release.command);
});

test('the released exports give the released results', () => {
  expect({ ...simplex }).toMatchObject(release.constants);
  for (const [name, { args, result }] of Object.entries(release.calls))
    expect(simplex[name](...args), name).toEqual(result);

  // These take or give a function, which JSON cannot hold.
  const gradientAt = simplex.hashedGradients(9);
  expect(gradientAt([4, -2])).toEqual([-1, 0]);
  expect(simplex.rawNoise([0.3, 0.1], gradientAt)).toBe(0.008326317547638865);
  expect(simplex.rawNoiseOnGrid([0.3, 0.1], gradientAt, 0.6, -0.25)).toBe(0.026443613281249997);
  expect(simplex.hashedGradients3D(9)([4, -2, 1])).toEqual([0, -1, -1]);
  const grid = simplex.createGrid(2, 20);
  expect(grid.skew([1.4, -3.8])).toEqual([-1.1610896294166524, -2.3380723832960353]);
  expect(grid.unskew([2, 1])).toEqual([2.226681596905678, 2.6536557926757536]);
  expect(grid.locate([1.4, -3.8]).weights).toEqual([0.1610896294166524, 0.1769827538793829, 0.6619276167039647]);
  expect(grid.nearestCorner([1.4, -3.8])).toEqual([-1, -2]);
});

test('a seed that is left out is still 0', () => {
  for (const name of ['noise2D', 'noise3D', 'noiseWithSlope', 'tiledNoise']) {
    const args = release.calls[name].args.slice(0, -1);
    expect(simplex[name](...args), name).toEqual(simplex[name](...args, 0));
  }
});
