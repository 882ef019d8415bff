export function evenGradient(hash: number): number[] {
  const angle = ((hash >>> 28) * Math.PI) / 8;
  return [Math.cos(angle), Math.sin(angle)];
}
