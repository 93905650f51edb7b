import { fork } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { Agent, get } from 'node:http';
import { connect } from 'node:http2';
import { availableParallelism, tmpdir } from 'node:os';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import { scratchFolder } from '@skerry/testkit';
import { build } from 'esbuild';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { dial, GET, hello, LOOPBACK, start } from '../loopback.fixture.ts';

const folder = mkdtempSync(join(tmpdir(), 'skerry-processes-'));
const program = join(folder, 'program.mjs');
const UNFINISHED = 'POST /echo HTTP/1.1\r\nhost: a\r\ncontent-length: 4\r\n\r\nbo';
const PATIENT = { timeout: 50_000 };

beforeAll(() =>
  build({
    entryPoints: [join(import.meta.dirname, 'program.fixture.ts')],
    outfile: program,
    bundle: true,
    platform: 'node',
    format: 'esm',
    conditions: ['@skerry/source'],
  }),
);
afterAll(() => rmSync(folder, { recursive: true }));

function launch({ descriptors, ...options } = {}) {
  const settings = JSON.stringify({ ...(options.path ? {} : LOOPBACK), ...options });
  const limited = descriptors && {
    execPath: 'sh',
    execArgv: ['-c', `ulimit -n ${descriptors} && exec "$0" "$@"`, process.execPath],
  };
  const child = fork(program, [settings], {
    silent: true,
    detached: true,
    execArgv: [],
    ...limited,
  });
  const run = {
    child,
    output: '',
    ended: once(child, 'close').then(([code, signal]) => code ?? signal),
    call: async (method) => child.send(method) && (await once(child, 'message'))[0],
  };
  for (const stream of [child.stdout, child.stderr])
    stream.on('data', (text) => (run.output += text));
  onTestFinished(() => child.kill('SIGKILL') && run.ended);
  return run;
}

async function running(options) {
  const run = launch(options);
  const failed = run.ended.then(() => Promise.reject(new Error(run.output)));
  return Object.assign(run, (await Promise.race([once(run.child, 'message'), failed]))[0]);
}

function ask({ port, url }, { agent = false, path = '/' } = {}) {
  const target = port ? { port, host: '127.0.0.1' } : { socketPath: url.slice('unix:'.length) };
  return new Promise((resolve, reject) => {
    get({ ...target, agent, path }, (reply) => resolve(reply.statusCode === 204 || json(reply))).on(
      'error',
      reject,
    );
  });
}

async function workersOf(run, count) {
  const pids = new Set();
  await expect.poll(async () => pids.add(await ask(run)).size, PATIENT).toBe(count);
  return [...pids];
}

async function midRequest(run) {
  const socket = await dial(run);
  socket.write(UNFINISHED);
  await expect.poll(() => run.output).toContain('reading');
  return socket;
}

describe('a signal', () => {
  it.each([
    ['SIGTERM', undefined],
    ['SIGINT', undefined],
    ['SIGTERM', 2],
    ['SIGINT', 2],
  ])(
    '%s with %s workers closes what is idle, finishes the rest and exits 0',
    async (signal, workers) => {
      const run = await running({ workers, shutdownTimeout: 50_000 });
      const idle = await dial(run);
      idle.write(GET);
      const session = connect(run.url).on('error', () => {});
      await Promise.all([once(idle, 'data'), once(session.request().resume(), 'end')]);
      const busy = await midRequest(run);
      const goneAway = once(session, 'goaway');
      // A terminal sends Ctrl-C to the whole group.
      process.kill(signal === 'SIGINT' ? -run.child.pid : run.child.pid, signal);
      await Promise.all([idle.gone, goneAway]);
      busy.write('dy');
      await busy.gone;
      expect(busy.text).toMatch(/^HTTP\/1.1 200.*connection: close.*body$/s);
      expect([await run.ended, run.output.match(/cleaned up/g).length]).toEqual([
        0,
        1 + (workers ?? 0),
      ]);
    },
  );

  it('cuts off at the deadline, and closes outgoing connections last', async () => {
    const { port } = await start(hello());
    const run = await running({ shutdownTimeout: 100, upstream: { ...LOOPBACK, port } });
    await midRequest(run);
    run.child.kill();
    expect([await run.ended, run.output]).toEqual([0, 'reading\ncleaned up\nupstream closing\n']);
  });

  it('ends the process at once when it is repeated', async () => {
    const run = await running({ shutdownTimeout: 600_000, limits: { bodyTimeout: 600_000 } });
    await midRequest(run);
    const impatience = setInterval(() => run.child.kill('SIGINT'), 100);
    expect(await run.ended.finally(() => clearInterval(impatience))).toBe(130);
  });

  it('exits 1 when the clean-up fails', async () => {
    const run = await running({ failCleanUp: true });
    run.child.kill();
    expect([await run.ended, run.output]).toEqual([1, expect.stringContaining('clean-up failed')]);
  });

  it('is left alone with signals: false', async () => {
    const run = await running({ signals: false });
    run.child.kill();
    expect(await run.ended).toBe('SIGTERM');
  });
});

describe('workers', () => {
  it('share the port, sum their statistics, and are replaced with back-off', async () => {
    const run = await running({ workers: 2 });
    const pids = await workersOf(run, 2);
    const { requests } = (await run.call('stats')).value;
    for (let count = 0; count < 4; count++) await ask(run);
    expect((await run.call('stats')).value.requests).toBe(requests + 4);
    for (const pid of pids) process.kill(pid, 'SIGKILL');
    await expect
      .poll(() => run.output.match(/SIGKILL. Starting another in 100 ms/g)?.length)
      .toBe(2);
    const [next] = await workersOf(run, 2);
    process.kill(next, 'SIGKILL');
    await expect.poll(() => run.output).toContain('Starting another in 200 ms');
  });

  it.each(['skerry', 'node'])(
    'restart under load on the %s engine with no failed request',
    async (engine) => {
      const run = await running({ workers: 2, engine, shutdownTimeout: 50_000 });
      const old = await workersOf(run, 2);
      const agent = new Agent({ keepAlive: true });
      onTestFinished(() => agent.destroy());
      let isOver = false;
      const clients = [agent, agent, agent, agent, false].map(async (via) => {
        while (!isOver) await ask(run, { agent: via });
      });
      await Promise.all([run.call('restart').then(() => (isOver = true)), ...clients]);
      expect(new Set([...old, ...(await workersOf(run, 2))]).size).toBe(4);
      expect(run.output).toBe('cleaned up\n'.repeat(2));
    },
  );

  it("are one to a core with 'auto'", async () => {
    const run = await running({ workers: 'auto' });
    run.child.kill();
    expect([await run.ended, run.output.split('cleaned up').length - 2]).toEqual([
      0,
      availableParallelism(),
    ]);
  });

  it('restart on SIGUSR2, and when a worker asks', async () => {
    const run = await running({ workers: 1 });
    const first = await ask(run);
    process.kill(-run.child.pid, 'SIGUSR2');
    await expect.poll(() => run.output, PATIENT).toBe('cleaned up\n');
    const second = await ask(run);
    await ask(run, { path: '/restart' });
    await expect.poll(() => run.output, PATIENT).toBe('cleaned up\ncleaned up\n');
    expect(new Set([first, second, await ask(run)]).size).toBe(3);
  });

  it('stay when new code cannot start, and are given up when none can', async () => {
    const brokenIf = join(scratchFolder(), 'broken');
    const run = await running({ workers: 1, brokenIf });
    const pid = await ask(run);
    writeFileSync(brokenIf, '');
    expect([await run.call('restart'), await ask(run)]).toEqual([{ code: 'WORKER_FAILED' }, pid]);
    process.kill(pid, 'SIGKILL');
    expect(await run.ended).toBe(1);
    expect(run.output).toMatch(/in 1600 ms.*code 7 before it listened.*Giving up after 5 tries/s);
  });

  it.each([
    [
      async () => ({ port: (await start(hello())).port }),
      /^PORT_IN_USE Cannot listen on 127.0.0.1/,
    ],
    [() => ({ brokenIf: program }), /^WORKER_FAILED A worker ended with code 7/],
    [() => ({ workers: 1025 }), /^INVALID_OPTION workers is/],
    [() => ({ workers: 1.5 }), /^INVALID_OPTION workers is/],
  ])('fail the start with the cause (%#)', async (options, message) => {
    const run = launch({ workers: 2, ...(await options()) });
    expect([await run.ended, run.output]).toEqual([2, expect.stringMatching(message)]);
  });
});

it.each([undefined, 1])(
  'closes connections while out of file descriptors, and recovers (%s workers)',
  async (workers) => {
    const run = await running({ workers, descriptors: 64 });
    const held = [];
    do {
      const socket = await dial(run);
      held.push(socket);
      await Promise.race([new Promise((done) => socket.on('data', done).write(GET)), socket.gone]);
    } while (held.at(-1).text);
    expect(held.length).toBeLessThanOrEqual(64);
    for (const socket of held) socket.destroy();
    await expect.poll(() => ask(run), PATIENT).toBeTypeOf('number');
  },
);

describe('a Unix socket', () => {
  it.each([undefined, 2])(
    'replaces a stale file, and is removed at the end (%s workers)',
    async (workers) => {
      const path = join(scratchFolder(), 'app.sock');
      const killed = await running({ path });
      await expect(start(hello(), { path })).rejects.toMatchObject({ code: 'PORT_IN_USE' });
      killed.child.kill('SIGKILL');
      await killed.ended;
      expect(existsSync(path)).toBe(true);
      const run = await running({ path, workers, mode: 0o660 });
      await workersOf(run, workers ?? 1);
      expect(statSync(path).mode & 0o777).toBe(0o660);
      run.child.kill();
      expect([await run.ended, existsSync(path)]).toEqual([0, false]);
    },
  );
});

it('leaves no temporary file of an upload that the shutdown deadline cuts off', async () => {
  const spilled = scratchFolder();
  const { child, ended } = launch({ folder: spilled, shutdownTimeout: 50 });
  const [address] = await once(child, 'message');
  (await dial(address)).write(UNFINISHED.replace('/echo', '/store'));
  await expect.poll(() => readdirSync(spilled), PATIENT).toHaveLength(1);
  child.kill('SIGTERM');
  expect([await ended, readdirSync(spilled)]).toEqual([0, []]);
});
