import { expect, test } from 'vitest';
import { boundLoops } from './glsl-loops.ts';
import { prepareShader, shaderError } from './glsl.ts';

test.each([
  ['for (;;) {}', 'for (;playgroundTurn(1) && (true);) {}'],
  ['\nfor (int i = f(1, 2); i < g(3); i++)', '\nfor (int i = f(1, 2);playgroundTurn(2) && ( i < g(3)); i++)'],
  ['do {} while(a || b);', 'do {} while(playgroundTurn(1) && (a || b));'],
  ['#define LOOP while (true)', '#define LOOP while (playgroundTurn(1) && (true))'],
  ['float before, forward;', 'float before, forward;'],
])('the loop in %j is bounded', (code, bounded) => expect(boundLoops(code)).toBe(bounded));

test.each(['#define W while\nW (true) {}', '#define ALL ;;\nfor (ALL) {}', '#define W wh\\\nile', 'while (true'])(
  'a loop that cannot be bounded is refused: %j',
  (code) => expect(() => prepareShader(code)).toThrow(/Write this loop out/),
);

test.each([
  ['float snoise(vec2 v) {', 'snoise', 2],
  ['float snoise(in vec3 v, out vec3 gradient)\n{', 'snoise', 3],
  ['float snoise(vec3 v) {} float snoise(vec2 v) {}', 'snoise', 2],
  ['float noise(float x) {} highp float noise(float x, float y, float z) {}', 'noise', 3],
  ['float hash(vec2 p) {} float simplex_noise(vec2 p, uint seed) {}', 'simplex_noise', 2],
  ['/* float noise(vec2 p) { */ float hash(vec2 p) {}', undefined, undefined],
])('the noise in %j is found', (code, name, dimensions) => {
  const { noise } = prepareShader(code);
  expect([noise?.name, noise?.dimensions]).toEqual([name, dimensions]);
});

test('an error is laid to the reader’s line, or to their last', () => {
  const code = 'a\nb\nc\n';
  expect(shaderError("ERROR: 0:2: 'b' : undeclared identifier\nERROR: 0:3: x", code)).toMatchObject({
    message: "'b': undeclared identifier.",
    line: 2,
  });
  expect(shaderError("ERROR: 0:5: '{' : syntax error", code)).toMatchObject({
    message: expect.stringMatching(/ends too soon/),
    line: 3,
  });
});
