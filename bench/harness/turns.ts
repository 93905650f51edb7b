import type { Bench, Sample, Samples, Settings } from './case.ts';

export interface Contender {
  name: string;
  /**
   * How many turns it takes in each round, which then counts their mean. A shared machine changes
   * speed every few seconds, so short turns are how all contenders meet the same mix of speeds.
   */
  turnsPerRound?: number;
  warmUp?(): Promise<unknown>;
  /** Takes one turn, and throws if the work was not done right. */
  sample(): Promise<Sample>;
}

export function isSkipped({ skip = [] }: Settings, name: string): boolean {
  return skip.some((part) => name.toLowerCase().includes(part.toLowerCase()));
}

function meanOf(turns: Sample[]): Sample {
  const mean: Sample = {};
  for (const metric of new Set(turns.flatMap(Object.keys))) {
    const values = turns.flatMap((turn) => turn[metric] ?? []);
    mean[metric] = values.reduce((sum, value) => sum + value) / values.length;
  }
  return mean;
}

async function playRound(contenders: Contender[], samples: Samples): Promise<void> {
  const players = contenders.map((contender) => ({ contender, turns: [] as Sample[] }));
  for (let waiting = players; waiting.length > 0; ) {
    for (const { contender, turns } of waiting) {
      const sample = await contender.sample().catch((error: unknown) => {
        console.error(`  in the turn of ${contender.name}`);
        throw error;
      });
      turns.push(sample);
    }
    waiting = waiting.filter(
      ({ contender, turns }) => turns.length < (contender.turnsPerRound ?? 1),
    );
  }
  for (const { contender, turns } of players) samples[contender.name]?.push(meanOf(turns));
}

/** Measures any numbers, one contender at a time. Each round starts with a different one. */
export async function takeTurns(bench: Bench, entered: Contender[]): Promise<Samples> {
  const contenders = entered.filter(({ name }) => !isSkipped(bench.settings, name));
  const samples: Samples = Object.fromEntries(contenders.map(({ name }) => [name, []]));
  for (const contender of contenders) await contender.warmUp?.();
  for (let round = 0; round < bench.settings.rounds; round++) {
    console.error(`  round ${round + 1} of ${bench.settings.rounds}`);
    const first = round % contenders.length;
    await playRound([...contenders.slice(first), ...contenders.slice(0, first)], samples);
  }
  return samples;
}
