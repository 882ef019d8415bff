import { parseArgs } from 'node:util';
import { readText } from './input.ts';
import { judgeText, type Judged } from './judge-text.ts';
import { reportOf } from './report.ts';

export const EXIT = { fine: 0, fault: 1, unjudged: 2 };

type Outcome = Judged | { readonly file: string; readonly error: string };

async function outcomeOf(file: string): Promise<Outcome> {
  try {
    return judgeText(file, await readText(file));
  } catch (error) {
    return { file, error: (error as Error).message };
  }
}

function exitCodeOf(outcome: Outcome): number {
  if ('error' in outcome) return EXIT.unjudged;
  return outcome.verdict === 'fault' ? EXIT.fault : EXIT.fine;
}

export async function check(args: string[]): Promise<void> {
  const { values, positionals: files } = parseArgs({
    args,
    options: { json: { type: 'boolean' } },
    allowPositionals: true,
  });
  if (files.length === 0) throw new Error('check needs a file of samples or of source, or - for standard input.');
  const outcomes: Outcome[] = [];
  for (const file of files) {
    const outcome = await outcomeOf(file);
    outcomes.push(outcome);
    if ('error' in outcome) console.error(`simplex-grid: ${file}: ${outcome.error}`);
    else if (!values.json) console.log(reportOf(outcome));
  }
  if (values.json) console.log(JSON.stringify(files.length === 1 ? outcomes[0] : outcomes, null, 2));
  else if (outcomes.some((outcome) => 'findings' in outcome && outcome.findings.length > 0)) {
    console.log('To read the guide, run simplex-grid, and add the path to the address that it prints.');
  }
  process.exitCode = Math.max(...outcomes.map(exitCodeOf));
}
