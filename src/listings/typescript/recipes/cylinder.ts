import { noise3D } from '../noise3d.ts';

export function wrapped(
  x: number,
  y: number,
  width: number,
): number {
  const radius = width / (2 * Math.PI);
  const angle = x / radius;
  const across = radius * Math.cos(angle);
  const deep = radius * Math.sin(angle);
  return noise3D(across, deep, y);
}
