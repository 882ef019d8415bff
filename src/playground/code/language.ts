import { withoutComments } from './text.ts';

const GLSL_FUNCTION = /^[ \t]*((high|medium|low)p\s+)?(float|void|u?int|[iu]?vec[234])\s+\w+\s*\(/m;
const GLSL_OPENING = /^[ \t]*(precision\s+\w+p\b|#version\b|uniform\s+\w|const\s+(float|vec[234])\s+\w)/m;
const SCRIPT_FUNCTION = /\bfunction\b|=>/;

const ANNOTATION = /(\w\??|[)\]}]): *(number|string|boolean|void|any|unknown|readonly|\[number|[A-Z][a-z]\w*)\b/;
const TYPE_SYNTAX = /^[ \t]*(export\s+)?(type|interface|enum)\s+\w|\b(as|satisfies)\s+(const|number|[A-Z])/m;

/** A script may hold a shader in a string, but a shader holds no JavaScript function. */
export function isGlsl(code: string): boolean {
  const bare = withoutComments(code);
  return (GLSL_FUNCTION.test(bare) || GLSL_OPENING.test(bare)) && !SCRIPT_FUNCTION.test(bare);
}

/** Asked only of a text that failed as JavaScript, so that a plain typo does not fetch the TypeScript parser. */
export function mayBeTypeScript(code: string): boolean {
  const bare = withoutComments(code);
  return ANNOTATION.test(bare) || TYPE_SYNTAX.test(bare);
}
