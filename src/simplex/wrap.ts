/** The same place in the period that is centred on zero. No step rounds, so repeats agree to the last bit. */
export function wrap(value: number, period: number): number {
  const rest = value % period;
  if (rest >= period / 2) return rest - period;
  return rest < -period / 2 ? rest + period : rest;
}

/** The remainder of a whole number, from 0 up to the divisor. `%` alone keeps the sign. */
export const modulo = (whole: number, divisor: number): number => ((whole % divisor) + divisor) % divisor;
