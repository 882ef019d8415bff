// Looks for the fewest known mistakes with which a noise fits a patch exactly.
import { familiesIn, MISTAKES } from '../mistakes/index.ts';
import type { Variant } from '../mistakes/mistake.ts';
import { COMMON_RADIUS } from '../mistakes/radius.ts';
import { isExact, type Patch } from '../patch.ts';
import { accountOf, around, byMiss, including, type Account } from './account.ts';
import { tune } from './tune.ts';

/** How many mistakes are looked for at once, besides the common radius. */
const MOST_MISTAKES = 3;
/** How many candidates go on from the trial on a few cells to each later trial. */
const SHORTLIST = 6;
/** A mistake that does not fit exactly is built upon if it leaves at most this share of the miss. */
const PROGRESS = 0.7;

const withOtherRadius = (variants: readonly Variant[]): Variant[] =>
  variants.includes(COMMON_RADIUS)
    ? variants.filter((variant) => variant !== COMMON_RADIUS)
    : including(variants, COMMON_RADIUS);

/** The closer of sound noise and noise with r² = 0.6. */
export function closestWorking(patch: Patch): Account {
  const sound = accountOf([], patch.plain);
  return isExact(sound.fit, patch) ? sound : [sound, accountOf([COMMON_RADIUS], patch.plain)].sort(byMiss)[0];
}

/** Accounts of the whole patch with one more mistake than `known`, the likeliest first. Each is fitted on demand. */
function* extensions(known: Account, patch: Patch): Generator<Account> {
  const whole = (variants: readonly Variant[]): Account => accountOf(variants, patch.plain);
  const candidates = MISTAKES.flatMap((mistake) => mistake(patch.n));
  const cells = around(known.fit.worstPoint, patch.plain);

  const trials: Account[] = [];
  let passed = 0;
  for (const variant of candidates.filter(({ isLoose }) => !isLoose)) {
    const trial = accountOf(including(known.variants, variant), cells);
    if (isExact(trial.fit, patch) && passed++ < SHORTLIST) yield whole(trial.variants);
    else trials.push(trial);
  }
  // A gross mistake can make the wrong radius look closer, so the best are tried with the other one too.
  const best = trials.sort(byMiss).slice(0, 2 * SHORTLIST);
  const retried = best.map(({ variants }) => accountOf(withOtherRadius(variants), cells));
  const shortlist = [...best, ...retried].sort(byMiss);
  for (const { variants } of shortlist.slice(0, SHORTLIST / 2)) yield whole(variants);

  for (const family of familiesIn(patch.n)) yield whole(including(known.variants, tune(family, known.variants, patch)));
  for (const variant of candidates.filter(({ isLoose }) => isLoose)) yield whole(including(known.variants, variant));
}

/** A mistake that was taken on the way may turn out not to be needed. */
function withoutNeedless(account: Account, patch: Patch): Account {
  for (const needless of account.variants.slice(0, -1)) {
    const rest = account.variants.filter((variant) => variant !== needless);
    const shorter = accountOf(rest, patch.plain);
    if (isExact(shorter.fit, patch)) return withoutNeedless(shorter, patch);
  }
  return account;
}

/** Adds mistakes to `start` until they fit the patch exactly. Gives nothing if no known ones do. */
export function explain(start: Account, patch: Patch): Account | undefined {
  if (isExact(start.fit, patch)) return start;
  let known = start;
  for (let count = 0; count < MOST_MISTAKES; count++) {
    let closest = known;
    for (const account of extensions(known, patch)) {
      if (isExact(account.fit, patch)) return withoutNeedless(account, patch);
      if (!account.variants.some(({ isLoose }) => isLoose) && byMiss(account, closest) < 0) closest = account;
    }
    if (closest.fit.typicalMiss > PROGRESS * known.fit.typicalMiss) return undefined;
    known = closest;
  }
  return undefined;
}
