import { BenchError } from './errors.ts';
import { pinned, requireProgram, runCommand } from './programs.ts';
import type { LoadGenerator } from './wrk.ts';

/** h2load on the load core, going round `paths` with GET on several streams of each connection. */
export function h2load(paths: string[], connections = 10, streams = 10): LoadGenerator {
  requireProgram('h2load', 'nghttp2-client');
  return async (origin, seconds) => {
    const options = [
      '-t1',
      `-c${connections}`,
      `-m${streams}`,
      `-D${Math.round(seconds * 1000)}ms`,
    ];
    const urls = paths.map((path) => origin + path);
    const output = await runCommand(pinned('load', ['h2load', ...options, ...urls]));
    const requests = Number(/(\d+) succeeded, 0 failed, 0 errored, 0 timeout/.exec(output)?.[1]);
    // It falls back to HTTP/1.1 without a word.
    const isHttp2 = /^Application protocol: h2c?$/m.test(output);
    if (requests > 0 && isHttp2 && output.includes(' 0 3xx, 0 4xx, 0 5xx'))
      return { requests, seconds };
    throw new BenchError('FAILED_REQUESTS', `Not every request got a 2xx over HTTP/2:\n${output}`);
  };
}
