import { scale } from '../../simplex/vector.ts';
import { range } from '../integers.ts';
import { cornerName, entry } from '../words.ts';
import type { Mistake } from './mistake.ts';

export const missingCorner: Mistake = (n) =>
  range(n + 1).flatMap((odd) =>
    [0, -1].map((factor) => ({
      id: 'missing-corner',
      severity: 'fault',
      title: factor === 0 ? 'A corner is left out' : 'A corner is subtracted',
      cause: `The share of ${cornerName(odd, n)} ${factor === 0 ? 'never reaches the sum' : 'has the wrong sign'}.`,
      cure: `Add the shares of all ${n + 1} corners.`,
      guide: entry('a-bite-out-of-every-cell'),
      change: { ramp: (offsets, role) => (role === odd ? scale(offsets[role], factor) : offsets[role]) },
    })),
  );
