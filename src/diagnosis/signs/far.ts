import { accountOf, type Account } from '../fitting/account.ts';
import { explain } from '../fitting/search.ts';
import { TABLE_WRAP } from '../mistakes/table-wrap.ts';
import { FAR_SLACK, patchOf } from '../patch.ts';
import type { Precision } from '../precision.ts';
import type { Finding, Reading } from '../types.ts';
import { about, entry } from '../words.ts';
import { named } from './named.ts';

/** As a share of the amplitude, the miss from which a tear is plain to see. */
const PLAIN_MISS = 0.1;

/** So little data can fit many mistakes, so only those are named that would spare the origin. */
const FAR_CAUSES = [TABLE_WRAP.id, 'negative-index', 'short-factor'];

function judgePatch(near: Account, readings: readonly Reading[], precision: Precision): Finding[] {
  const patch = patchOf(readings, precision, FAR_SLACK);
  const start = accountOf(near.variants, patch.plain);
  const account = explain(start, patch);
  if (account === start) return [];
  const added = account?.variants.filter((variant) => !near.variants.includes(variant)) ?? [];
  if (account && added.length > 0 && added.every(({ id }) => FAR_CAUSES.includes(id))) {
    return named(added, account, start.fit);
  }
  return [
    {
      id: 'far-misfit',
      severity: start.fit.worstMiss > PLAIN_MISS * patch.amplitude ? 'fault' : 'caution',
      title: 'The noise goes wrong away from the origin',
      seen: `The values fit near the origin, but 256 cells out they miss by up to ${about(start.fit.worstMiss)}.`,
      where: [start.fit.worstPoint],
      cause: 'Unknown. A factor with too few digits, narrow numbers, or a hash that overflows can do this.',
      cure: 'Write the factors to full precision, and compare the offsets and hashes here with those in the next cell.',
      guide: entry('blocks-far-from-the-origin'),
    },
  ];
}

/** Holds the far patches to the account that fits near the origin. */
export function farAway(near: Account, far: readonly Reading[], precision: Precision): Finding[] {
  for (const side of [1, -1]) {
    const readings = far.filter(({ point }) => Math.sign(point[0]) === side);
    const findings = judgePatch(near, readings, precision);
    if (findings.length > 0) return findings;
  }
  return [];
}
