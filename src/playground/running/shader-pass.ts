import { CodeError } from '../code/code-error.ts';
import { MOST_TURNS } from '../code/glsl-loops.ts';
import { finished } from './gpu.ts';

const QUICK_BAND_MS = 40;
const TOO_MANY_TURNS = `The shader was stopped here, after ${MOST_TURNS.toLocaleString('en')} turns of its loops for one point. Is a loop endless?`;

function squareTexture(gl: WebGL2RenderingContext, format: GLenum, side: number): WebGLTexture {
  const texture = gl.createTexture();
  gl.bindTexture(gl.TEXTURE_2D, texture);
  gl.texStorage2D(gl.TEXTURE_2D, 1, format, side, side);
  for (const filter of [gl.TEXTURE_MIN_FILTER, gl.TEXTURE_MAG_FILTER])
    gl.texParameteri(gl.TEXTURE_2D, filter, gl.NEAREST);
  return texture;
}

/**
 * Runs a prepared shader at each point. It goes in bands that start small and grow while they are quick, so that a heavy
 * shader never holds the card for long. `use` readies the program before each band, or throws to give up.
 */
export async function runPass(
  gl: WebGL2RenderingContext,
  points: Float64Array,
  use: () => void,
): Promise<Float64Array> {
  const count = points.length / 3;
  const side = Math.ceil(Math.sqrt(count));
  const padded = new Float32Array(3 * side * side);
  padded.set(points);
  const input = squareTexture(gl, gl.RGB32F, side);
  gl.texSubImage2D(gl.TEXTURE_2D, 0, 0, 0, side, side, gl.RGB, gl.FLOAT, padded);
  const output = squareTexture(gl, gl.RG32UI, side);
  const target = gl.createFramebuffer();
  const words = new Uint32Array(4 * side * side);

  async function runBand(row: number, rows: number): Promise<void> {
    use();
    gl.bindTexture(gl.TEXTURE_2D, input);
    gl.bindFramebuffer(gl.FRAMEBUFFER, target);
    gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, output, 0);
    gl.viewport(0, row, side, rows);
    gl.drawArrays(gl.TRIANGLES, 0, 3);
    await finished(gl);
    const band = words.subarray(4 * side * row, 4 * side * (row + rows));
    gl.bindFramebuffer(gl.FRAMEBUFFER, target);
    gl.readPixels(0, row, side, rows, gl.RGBA_INTEGER, gl.UNSIGNED_INT, band);
    for (let index = 1; index < band.length; index += 4)
      if (band[index]) throw new CodeError(TOO_MANY_TURNS, band[index]);
  }

  try {
    for (let row = 0, rows = 2; row < side;) {
      const start = performance.now();
      await runBand(row, Math.min(rows, side - row));
      row += rows;
      if (performance.now() - start < QUICK_BAND_MS) rows *= 4;
    }
  } finally {
    for (const texture of [input, output]) gl.deleteTexture(texture);
    gl.deleteFramebuffer(target);
  }
  const floats = new Float32Array(words.buffer);
  return new Float64Array(count).map((_, index) => floats[4 * index]);
}
