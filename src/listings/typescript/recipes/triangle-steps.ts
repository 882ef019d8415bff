export function stepsBetween(from: number[], to: number[]): number {
  const [di, dj, dt] = to.map((value, n) => value - from[n]);
  return Math.abs(di) + Math.abs(dj) + Math.abs(di - dj - dt);
}
