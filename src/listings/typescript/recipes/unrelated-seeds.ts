function mix(h: number): number {
  h = Math.imul(h ^ (h >>> 16), 0x27d4eb2f);
  return Math.imul(h ^ (h >>> 15), 0x165667b1) >>> 0;
}

export function hash(i: number, j: number, seed: number): number {
  const corner =
    Math.imul(i, 0x9e3779b1) + Math.imul(j, 0x85ebca77);
  return mix(mix(corner) + Math.imul(seed, 0xc2b2ae3d));
}
