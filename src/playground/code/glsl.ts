import { CodeError } from './code-error.ts';
import { findGlslNoise, functionsIn, type GlslNoise } from './glsl-entry.ts';
import { boundLoops, LOOP_GUARD } from './glsl-loops.ts';
import { blanked, lineAt, withoutComments } from './text.ts';

/** A `mainImage` is told that it has this many pixels a side, and they cover this much of the plane. */
export const IMAGE = { pixels: 512, span: 6 };

export interface PreparedShader {
  /**
   * For each point in the texture `playgroundPoints`, it writes the bits of a float and the line of a loop that was
   * stopped, or 0. The float is the noise, or with `playgroundWantsPicture` the picture, whose colours are 0xRRGGBB.
   */
  readonly source: string;
  readonly noise: GlslNoise | undefined;
  readonly picture: keyof typeof PICTURE_CALLS | undefined;
  readonly functionNames: string[];
}

const SHADERTOY_INPUTS = {
  iResolution: `const vec3 iResolution = vec3(${IMAGE.pixels}, ${IMAGE.pixels}, 1);`,
  iTime: 'const float iTime = 0.0;',
  iFrame: 'const int iFrame = 0;',
  iMouse: 'const vec4 iMouse = vec4(0);',
};

const CONTINUED_LINES = /(.*\\\n)+.*/g;
const joined = (lines: string): string => lines.replaceAll('\\\n', '') + lines.replace(/[^\n]/g, '');

/** A whole fragment shader becomes a library: its `main`, inputs and outputs turn into ordinary names. */
const asLibrary = (code: string): string =>
  code
    .replace(/^[ \t]*#[ \t]*(version|extension)\b.*/gm, blanked)
    .replace(/^[ \t]*(layout *\(.*?\) *)?(in|out|varying)\b(?=[\w \t]+;)/gm, blanked)
    .replace(/\bmain\b/g, 'playgroundMain')
    .replace(/\bgl_Frag(Color|Coord)\b/g, 'playground$1');

const PICTURE_CALLS = {
  picture: 'playgroundValue = picture(playgroundPoint.xy);',
  mainImage: `
    playgroundCoord = vec4((playgroundPoint.xy / ${IMAGE.span}.0 + 0.5) * ${IMAGE.pixels}.0, 0, 1);
    mainImage(playgroundColor, playgroundCoord.xy);
    playgroundValue = dot(round(clamp(playgroundColor.rgb, 0.0, 1.0) * 255.0), vec3(65536, 256, 1));`,
};

export function prepareShader(code: string): PreparedShader {
  const library = asLibrary(withoutComments(code.replace(CONTINUED_LINES, joined)));
  const functions = functionsIn(library);
  const noise = findGlslNoise(functions);
  const functionNames = functions.map(({ name }) => name).filter((name) => name !== 'playgroundMain');
  const picture = (['mainImage', 'picture'] as const).find((name) => functionNames.includes(name));
  const inputs = Object.entries(SHADERTOY_INPUTS)
    .filter(([name]) => !new RegExp(`\\b(float|int|vec[234])\\s+${name}\\b`).test(library))
    .map(([, declaration]) => declaration);
  const source = `#version 300 es
precision highp float;
precision highp int;
uniform highp sampler2D playgroundPoints;
uniform bool playgroundWantsPicture;
out uvec2 playgroundResult;
vec4 playgroundColor, playgroundCoord;
${inputs.join('\n')}
${LOOP_GUARD}
#line 1
${boundLoops(library)}
void main() {
  highp vec3 playgroundPoint = texelFetch(playgroundPoints, ivec2(gl_FragCoord.xy), 0).xyz;
  highp float playgroundValue = 0.0;
  if (playgroundWantsPicture) {${picture ? PICTURE_CALLS[picture] : ''}
  } else {${noise?.call ?? ''}}
  playgroundResult = uvec2(floatBitsToUint(playgroundValue), playgroundStoppedAt);
}`;
  return { source, noise, picture, functionNames };
}

/** The first error of a compiler's log. One in the lines that follow the reader's is laid to their last. */
export function shaderError(log: string, code: string): CodeError {
  const [, line, message] = /ERROR: \d+:(\d+): (.*)/.exec(log) ?? [];
  if (!message) return new CodeError(`The shader did not compile. ${log.replaceAll('\0', '').trim()}`);
  const lastLine = lineAt(code.trimEnd());
  const isUnclosed = Number(line) > lineAt(code) && message.includes('syntax error');
  if (isUnclosed)
    return new CodeError('The code ends too soon: a closing bracket or a semicolon is missing.', lastLine);
  return new CodeError(
    `${message
      .trim()
      .replace(/^'' : /, '')
      .replace(' : ', ': ')}.`,
    Math.min(Number(line), lastLine),
  );
}
