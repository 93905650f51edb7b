import assert from 'node:assert/strict';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type TestContext, test } from 'node:test';
import { readArguments } from './arguments.ts';
import type { Bench, Case } from './case.ts';
import { runCase } from './case-process.ts';
import { type HttpContender, httpLoad, httpMetrics } from './http-load.ts';
import { inProcessLoop } from './loop.ts';
import { runCommand } from './programs.ts';
import { record } from './record.ts';
import { resultOf } from './results.ts';
import { figureOf, figuresOf, ratioOf } from './statistics.ts';
import { takeTurns } from './turns.ts';

const settings = { rounds: 1, seconds: 1, warmupSeconds: 0, quick: false };

function benchFor(t: TestContext, rounds = 1): Bench {
  const scratch = mkdtempSync(join(tmpdir(), 'skerry-bench-'));
  writeFileSync(join(scratch, 'package.json'), '{"type":"module"}');
  t.after(() => rmSync(scratch, { recursive: true }));
  const defer = (cleanUp: () => unknown) => t.after(cleanUp);
  return { settings: { ...settings, rounds }, folder: scratch, scratch, defer };
}

/** Loads a server whose handler is this source, with `served` counting its requests. */
function loadServer(t: TestContext, handler: string) {
  const source = `let served = 0;
    require('http').createServer((request, reply) => { served++; ${handler} })
      .listen(process.env.PORT, process.env.HOST)`;
  const contender: HttpContender = { name: 'Server', command: [process.execPath, '-e', source] };
  const expected = { status: 200, type: undefined, body: 'ok' };
  return httpLoad(benchFor(t), { contenders: [contender], exchanges: [{ path: '/', expected }] });
}

test('a sound server is measured', async (t) => {
  const sample = (await loadServer(t, "reply.end('ok')")).Server?.[0];
  assert.ok(sample?.throughput && sample.p99);
  if (process.platform === 'linux') assert.ok(sample.cpu && sample.memory);
});

for (const [fault, handler, code] of [
  ['a wrong reply', "reply.end('no')", 'WRONG_OUTPUT'],
  ['a reply that goes wrong under load', "reply.end(served > 2 ? 'no' : 'ok')", 'WRONG_OUTPUT'],
  ['one 500', "reply.statusCode = served === 3 ? 500 : 200; reply.end('ok')", 'FAILED_REQUESTS'],
  ['one dropped socket', "served === 3 ? reply.destroy() : reply.end('ok')", 'FAILED_REQUESTS'],
  ['a server that does not start', '(', 'COMMAND_FAILED'],
] as const) {
  test(`${fault} fails the case`, (t) => assert.rejects(loadServer(t, handler), { code }));
}

test('a loop that skips its work fails the case', async (t) => {
  const bench = benchFor(t);
  const worker = JSON.stringify(join(import.meta.dirname, 'loop-worker.ts'));
  const contenders = ['n * 2', '0'].map((work, index) => {
    const loop = `{ inputs: () => [1, 2], run: (n) => ${work}, output: (n) => n * 2 }`;
    const file = `loop-${index}.ts`;
    writeFileSync(
      join(bench.folder, file),
      `import { serveLoop } from ${worker}; serveLoop(${loop})`,
    );
    return { name: work, file };
  });
  await assert.rejects(inProcessLoop(bench, { contenders, expected: [2, 4] }), /0's checksum/);
  await assert.rejects(inProcessLoop(bench, { contenders, expected: [2, 5] }), /2's output/);
});

test('each round starts with another contender', async (t) => {
  const order: string[] = [];
  const contenders = [...'abc'].map((name) => ({
    name,
    sample: async () => ({ n: order.push(name) }),
  }));
  await takeTurns(benchFor(t, 3), contenders);
  assert.equal(order.join(''), 'abcbcacab');
});

test('short turns alternate within a round, which counts their mean', async (t) => {
  let order = '';
  const entry = (name: string, turnsPerRound: number) => ({
    name,
    turnsPerRound,
    sample: async () => {
      order += name;
      return { time: order.length };
    },
  });
  const samples = await takeTurns(benchFor(t), [entry('a', 3), entry('b', 1), entry('c', 3)]);
  assert.equal(order, 'abcacac');
  assert.deepEqual(samples, { a: [{ time: 11 / 3 }], b: [{ time: 2 }], c: [{ time: 5 }] });
});

test('a skipped contender takes no turn', async (t) => {
  const bench = { ...benchFor(t), settings: { ...settings, skip: ['next'] } };
  const contenders = ['Skerry', 'Next.js'].map((name) => ({ name, sample: async () => ({}) }));
  assert.deepEqual(Object.keys(await takeTurns(bench, contenders)), ['Skerry']);
});

test('ratios divide medians, against the best peer, in the better direction', () => {
  assert.deepEqual(figureOf([10, 2, 100, 4]), { median: 7, min: 2, max: 100 });
  const figures = figuresOf({
    Skerry: [{ throughput: 30, memory: 50 }],
    A: [{ throughput: 10, memory: 40 }],
    B: [{ throughput: 20, memory: 100 }],
  });
  const judge = (bar: Case['bars'][number]) => {
    const { against, value, met } = ratioOf(bar, httpMetrics, figures);
    return [against, value, met];
  };
  assert.deepEqual(judge({ metric: 'throughput', against: ['A', 'B'], atLeast: 2 }), [
    'B',
    1.5,
    false,
  ]);
  assert.deepEqual(judge({ metric: 'memory', against: ['B', 'A'], atMost: 1 }), ['A', 1.25, false]);
  assert.deepEqual(judge({ metric: 'memory', against: 'B', atLeast: 2 }), ['B', 2, true]);
  assert.deepEqual(judge({ metric: 'memory', under: 51 }), [undefined, 50, true]);
  assert.deepEqual(judge({ metric: 'memory', under: 50 }), [undefined, 50, false]);
  assert.throws(() => judge({ metric: 'p99', against: 'A' }), { code: 'BAD_CASE' });
});

test('recording keeps other cases and the rest of the page', async (t) => {
  const { scratch } = benchFor(t);
  const [resultsFile, page] = [join(scratch, 'results.json'), join(scratch, 'page.md')];
  writeFileSync(page, 'Before\n<!-- bench:start -->Stale<!-- bench:end -->\nAfter');
  for (const [name, throughput] of [
    ['a', 111],
    ['b', 222],
    ['a', 333],
  ] as const) {
    const bars = [{ metric: 'throughput', against: 'Peer', atLeast: 3, aim: 3.2 }];
    const samples = { Skerry: [{ throughput }], Peer: [{ throughput: 100 }] };
    const measure = async () => samples;
    const subject = { title: name, summary: '', metrics: httpMetrics, bars, packages: [], measure };
    const result = await resultOf(subject, samples, settings);
    record({ [name]: result }, { resultsFile, page, caseNames: ['a', 'b'] });
  }
  const text = readFileSync(page, 'utf8');
  assert.match(
    text,
    /^Before\n.*3\.33×.*met +\| 3\.2×, reached.*2\.22×.*missed.*not reached.*\nAfter$/s,
  );
  assert.doesNotMatch(text, /Stale|111/);
  assert.deepEqual(Object.keys(JSON.parse(readFileSync(resultsFile, 'utf8'))), ['a', 'b']);
});

/** Runs a case whose `measure` has this body, and gives its result and whether it cleaned up. */
async function runWritten(t: TestContext, body: string) {
  const { scratch } = benchFor(t);
  const file = join(scratch, 'case.js');
  writeFileSync(
    file,
    `import { writeFileSync } from 'node:fs';
    export default {
      title: '', summary: '', bars: [], packages: [], metrics: { runs: { label: '', better: 'lower' } },
      async measure({ defer, scratch }) { defer(() => writeFileSync(scratch + '/clean', '')); ${body} },
    };`,
  );
  const result = await runCase({ file, scratch, settings });
  return { result, isClean: existsSync(join(scratch, 'clean')) };
}

test('each case has a process of its own', async (t) => {
  const body = 'return { One: [{ runs: (globalThis.runs = (globalThis.runs ?? 0) + 1) }] };';
  for (const _ of [1, 2]) {
    const { result, isClean } = await runWritten(t, body);
    assert.deepEqual([result?.figures.One?.runs?.median, isClean], [1, true]);
  }
});

test('a case that fails or is interrupted cleans up, and gives no result', async (t) => {
  const interrupted = "process.kill(process.pid, 'SIGINT'); await new Promise(() => {});";
  for (const body of ["throw 'An expected failure.';", interrupted]) {
    assert.deepEqual(await runWritten(t, body), { result: undefined, isClean: true });
  }
});

test('an interrupted case ends the command that it was running', async (t) => {
  const server = createServer().listen(0, '127.0.0.1');
  t.after(() => server.close());
  await once(server, 'listening');
  const ended = once(server, 'connection').then(([socket]) => once(socket.resume(), 'close'));
  const command = `net.connect(${(server.address() as AddressInfo).port}, '127.0.0.1', () => {
    process.kill(process.ppid, 'SIGTERM');
    setTimeout(() => { fs.writeFileSync(process.argv[1], ''); process.exit(); }, 10_000);
  })`;
  const survived = join(benchFor(t).scratch, 'survived');
  await runWritten(
    t,
    `const { runCommand } = await import('${new URL('./programs.ts', import.meta.url)}');
    await runCommand(${JSON.stringify([process.execPath, '-e', command, survived])});`,
  );
  await ended;
  assert.equal(existsSync(survived), false);
});

test("a contender does not get the harness's own settings for Node", async (t) => {
  const before = process.env;
  t.after(() => {
    process.env = before;
  });
  process.env = { ...before, NODE_OPTIONS: '--no-warnings', NODE_EXTRA_CA_CERTS: 'extra.pem' };
  const script = '[process.env.NODE_OPTIONS, process.env.NODE_EXTRA_CA_CERTS].join("")';
  assert.equal(await runCommand([process.execPath, '--print', script]), '\n');
});

test('bad arguments are refused', () => {
  for (const args of [
    ['jsno'],
    ['--rounds', '0'],
    ['--seconds', '0.5'],
    ['--fast'],
    ['--quick', '--record'],
    ['--skip', 'a', '--record'],
  ]) {
    assert.throws(() => readArguments(args, ['json']), { code: 'BAD_ARGUMENT' });
  }
});
