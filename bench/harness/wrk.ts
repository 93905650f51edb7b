import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Bench } from './case.ts';
import { BenchError } from './errors.ts';
import { pinned, requireProgram, runCommand } from './programs.ts';
import type { HttpRequest } from './requests.ts';

export interface LoadResult {
  requests: number;
  seconds: number;
  p99Milliseconds?: number;
}

/** Loads a server for so long, and throws if any request fails. */
export type LoadGenerator = (origin: string, seconds: number) => Promise<LoadResult>;

function luaString(text: string): string {
  return `"${[...Buffer.from(text)].map((byte) => `\\${byte}`).join('')}"`;
}

function luaRequest({ method = 'GET', path, headers = {}, body }: HttpRequest): string {
  const fields = Object.entries(headers).map(
    ([name, value]) => `[${luaString(name)}]=${luaString(value)}`,
  );
  const payload = body === undefined ? 'nil' : luaString(body);
  return `wrk.format(${luaString(method)}, ${luaString(path)}, {${fields}}, ${payload})`;
}

/** Requests are formatted once, so that the script costs wrk next to nothing per request. */
function scriptFor(requests: HttpRequest[]): string {
  return `
local prepared, sent = nil, 0
function init() prepared = {${requests.map(luaRequest).join(',\n')}} end
function request()
  sent = sent + 1
  return prepared[sent % #prepared + 1]
end
function done(summary, latency)
  local e = summary.errors
  io.write(string.format("RESULT %d %d %d %d %d\\n", summary.requests, summary.duration,
    latency:percentile(99), e.status, e.connect + e.read + e.write + e.timeout))
end`;
}

/** wrk on the load core, going round `requests` over keep-alive connections without pipelining. */
export function wrk(bench: Bench, requests: HttpRequest[], connections = 50): LoadGenerator {
  requireProgram('wrk', 'wrk');
  const script = join(bench.scratch, 'requests.lua');
  const source = scriptFor(requests);
  return async (origin, seconds) => {
    writeFileSync(script, source);
    const options = ['-t1', `-c${connections}`, '-d1h', '--timeout', '30s', '-s', script];
    // Its own duration is in whole seconds. Interrupted, it reports at its next tenth of a second.
    const interruptAfter = Math.round(seconds * 1000) - 50;
    const output = await runCommand(pinned('load', ['wrk', ...options, origin]), {
      interruptAfter,
    });
    const [count = 0, microseconds = 0, p99 = 0, refused, broken] =
      /^RESULT (.*)/m.exec(output)?.[1]?.split(' ').map(Number) ?? [];
    if (!count || refused || broken) {
      throw new BenchError(
        'FAILED_REQUESTS',
        `${count} replies, ${refused} with an error status, and ${broken} socket errors:\n${output}`,
      );
    }
    return { requests: count, seconds: microseconds / 1e6, p99Milliseconds: p99 / 1000 };
  };
}
