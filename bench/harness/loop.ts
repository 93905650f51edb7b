import { requireAgreement } from './agreement.ts';
import { compileScript } from './builds.ts';
import type { Bench, Metric, Samples } from './case.ts';
import type { LoopTurn } from './loop-worker.ts';
import { type Contender, takeTurns } from './turns.ts';
import { startWorkerProcess } from './worker-process.ts';

const TURNS_PER_ROUND = 20;

export const loopMetrics: Record<string, Metric> = {
  time: { label: 'Time per operation, ns', better: 'lower' },
};

export interface LoopContender {
  name: string;
  /** A file of the case that calls `serveLoop`. */
  file: string;
  env?: Record<string, string>;
}

export interface InProcessLoop {
  contenders: LoopContender[];
  /** What `output` must give for each input of a batch. */
  expected: unknown[];
}

/**
 * Times a synchronous function, with one process for each contender so that none shapes another's
 * optimised code. All must also reach the same checksum in every turn. Gives `loopMetrics`.
 */
export async function inProcessLoop(bench: Bench, loop: InProcessLoop): Promise<Samples> {
  const contenders: Contender[] = [];
  let agreedChecksum: number | undefined;
  for (const { name, file, env } of loop.contenders) {
    const worker = await startWorkerProcess(bench, name, [compileScript(bench, file)], env);
    const turn = async (seconds: number) => {
      const { nanoseconds, checksum } = (await worker.work(seconds)) as LoopTurn;
      agreedChecksum ??= checksum;
      requireAgreement(`${name}'s checksum`, checksum, agreedChecksum);
      return { time: nanoseconds };
    };

    requireAgreement(`${name}'s output`, worker.greeting, loop.expected);
    contenders.push({
      name,
      warmUp: () => turn(bench.settings.warmupSeconds),
      turnsPerRound: TURNS_PER_ROUND,
      sample: () => turn(bench.settings.seconds / TURNS_PER_ROUND),
    });
  }
  return takeTurns(bench, contenders);
}
