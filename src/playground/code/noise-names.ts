export type Dimensions = 2 | 3;

/** The function in the reader's code that is taken for their noise. */
export interface Entry {
  readonly name: string;
  readonly dimensions: Dimensions;
}

// Without underscores, and best first. A library with several kinds of noise is asked for its simplex noise.
const USUAL_NAMES = [
  /^noise$/i,
  /^(snoise|simplex(noise)?)(2d?)?$/i,
  /^noise2d?$/i,
  /^(snoise|simplex(noise)?|noise)3d?$/i,
  /^default$/,
];
// Such as `myNoise`. It would also catch a helper, so it counts only where there is nothing else to draw.
const LOOSE_NAME = /^[a-z]*(noise|simplex)[a-z]*([23]d?)?$/i;

/** The candidates whose names suggest a noise, the likeliest first. */
export function byLikelihood<Named extends { name: string }>(candidates: readonly Named[]): Named[] {
  const hasPicture = candidates.some(({ name }) => name === 'picture');
  const names = hasPicture ? USUAL_NAMES : [...USUAL_NAMES, LOOSE_NAME];
  const rankOf = ({ name }: Named): number => names.findIndex((usual) => usual.test(name.replace(/^.*\.|_/g, '')));
  return candidates.filter((candidate) => rankOf(candidate) >= 0).sort((p, q) => rankOf(p) - rankOf(q));
}

const MOST_NAMES_LISTED = 6;

/** Says what is missing, given an example of what is wanted and the functions that are there. */
export function noNoiseMessage(wanted: string, found: readonly string[]): string {
  const names = [...new Set(found)].slice(0, MOST_NAMES_LISTED).join(', ');
  const offer = names && ` If one of these is the noise, rename it or call it from there: ${names}.`;
  return `There is no noise function to draw. Define ${wanted}.${offer}`;
}
