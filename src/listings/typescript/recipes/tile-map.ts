export function toTile([i, j]: number[]): number[] {
  return [i - Math.ceil(j / 2), j];
}

export function fromTile([column, row]: number[]): number[] {
  return [column + Math.ceil(row / 2), row];
}
