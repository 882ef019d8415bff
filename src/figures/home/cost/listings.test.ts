import { expect, test } from 'vitest';
import { UNSKEWS } from './listings.ts';

test.each([
  ['four', 4, [2, 3, 5, 7], [61, 146]],
  ['three', 3, [2, 3, 3, 2], [61, 59]],
  ['one', 1, [4, 3, 3, 4], [83, 85]],
])('the code for %s multiplies that often, and applies its matrix to (11, 13)', (cost, count, matrix, result) => {
  const code = UNSKEWS[cost].join(';');
  expect(code.match(/\*/g)).toHaveLength(count);
  expect(new Function('a, b, c, d, u, v, m, x, y', `${code}; return [x, y]`)(...matrix, 11, 13)).toEqual(result);
});
