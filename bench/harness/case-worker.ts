import { mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Case } from './case.ts';
import type { CaseJob } from './case-process.ts';
import { BenchError } from './errors.ts';
import { type Result, resultOf } from './results.ts';

const deferred: (() => unknown)[] = [];

async function runDeferred(): Promise<void> {
  for (let next = deferred.pop(); next; next = deferred.pop()) {
    await Promise.resolve().then(next).catch(console.error);
  }
}

let cleaning: Promise<void> | undefined;
const exit = (code: number) => void (cleaning ??= runDeferred().then(() => process.exit(code)));

async function measure({ file, scratch, settings: wanted }: CaseJob): Promise<Result> {
  const subject = ((await import(pathToFileURL(file).href)) as { default: Case }).default;
  const settings = { ...wanted, rounds: Math.min(wanted.rounds, subject.maxRounds ?? Infinity) };
  mkdirSync(scratch, { recursive: true });
  const defer = (step: () => unknown) => void deferred.push(step);
  const samples = await subject.measure({ settings, folder: dirname(file), scratch, defer });
  return resultOf(subject, samples, settings);
}

// Servers have process groups of their own, so a signal to ours does not reach them.
for (const event of ['SIGINT', 'SIGTERM', 'SIGHUP', 'disconnect'])
  process.on(event, () => exit(130));

try {
  process.send?.(await measure(JSON.parse(process.argv[2] as string)), () => exit(0));
} catch (error) {
  console.error(error instanceof BenchError ? error.message : error);
  exit(1);
}
