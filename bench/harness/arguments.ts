import { parseArgs } from 'node:util';
import type { Settings } from './case.ts';
import { BenchError } from './errors.ts';

export const USAGE = `Usage: npm run bench -- [case...] [options]

  --quick        A smoke run: one short round, with no bars judged
  --record       Write the results to bench/results.json and docs/performance.md
  --rounds <n>   Rounds for each contender (5)
  --seconds <n>  A contender's time in each round (2)
  --warmup <n>   Seconds of warm-up for each contender (2)
  --skip <a,b>   Leave out the contenders whose names hold a or b
  --help         Show this, and the cases`;

export interface Arguments {
  names: string[];
  settings: Settings;
  record: boolean;
  help: boolean;
}

function wholeNumber(option: string, text: string | undefined, fallback: number, min = 1): number {
  if (text === undefined) return fallback;
  if (/^\d+$/.test(text) && Number(text) >= min) return Number(text);
  throw new BenchError('BAD_ARGUMENT', `--${option} takes a whole number of at least ${min}.`);
}

function parse(args: string[]) {
  const [flag, text] = [{ type: 'boolean' }, { type: 'string' }] as const;
  const options = {
    quick: flag,
    record: flag,
    help: flag,
    rounds: text,
    seconds: text,
    warmup: text,
    skip: text,
  };
  try {
    return parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    throw new BenchError('BAD_ARGUMENT', `${(error as Error).message}\n\n${USAGE}`);
  }
}

export function readArguments(args: string[], caseNames: string[]): Arguments {
  const { values, positionals } = parse(args);
  const { quick = false, record = false, help = false } = values;
  const unknown = positionals.find((name) => !caseNames.includes(name));
  if (unknown !== undefined) {
    throw new BenchError(
      'BAD_ARGUMENT',
      `No case is named "${unknown}". Use ${caseNames.join(', ')}.`,
    );
  }
  if (record && (quick || values.skip !== undefined)) {
    throw new BenchError(
      'BAD_ARGUMENT',
      'Only a whole run can be recorded. Drop --quick and --skip.',
    );
  }
  const settings = {
    rounds: wholeNumber('rounds', values.rounds, quick ? 1 : 5),
    seconds: wholeNumber('seconds', values.seconds, quick ? 1 : 2),
    warmupSeconds: wholeNumber('warmup', values.warmup, quick ? 0 : 2, 0),
    quick,
    skip: values.skip?.split(',').filter(Boolean),
  };
  return { names: positionals.length ? positionals : caseNames, settings, record, help };
}
