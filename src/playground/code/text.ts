const COMMENT = /\/\/.*|\/\*[^]*?(\*\/|$)/g;

/** Spaces in place of a text, with its line breaks kept, so that whatever follows keeps its line. */
export const blanked = (text: string): string => text.replace(/[^\n]/g, ' ');

/** Exact for GLSL, which has no strings. */
export const withoutComments = (code: string): string => code.replace(COMMENT, blanked);

export const lineAt = (text: string, index = text.length): number => text.slice(0, index).split('\n').length;
