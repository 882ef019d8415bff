import { noise3D } from '../noise3d.ts';

export function onSphere(
  longitude: number,
  latitude: number,
  radius: number,
): number {
  const x = radius * Math.cos(latitude) * Math.cos(longitude);
  const y = radius * Math.cos(latitude) * Math.sin(longitude);
  const z = radius * Math.sin(latitude);
  return noise3D(x, y, z);
}
