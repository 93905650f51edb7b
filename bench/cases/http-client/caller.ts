import { deepStrictEqual } from 'node:assert';
import { userFor } from '../json/user.ts';

type GetJson = (url: string) => Promise<unknown>;

const CALLERS = 50;
const [name = '', origin] = process.argv.slice(2);

const clients: Record<string, () => Promise<GetJson>> = {
  async Skerry() {
    const { createHttpClient } = await import('@skerry/server/http-client');
    const client = createHttpClient({ proxy: false });
    return (url) => client.json(url);
  },
  async undici() {
    const { request } = await import('undici');
    return async (url) => (await request(url)).body.json();
  },
  fetch: async () => async (url) => (await fetch(url)).json(),
};

const getJson = await (clients[name] as () => Promise<GetJson>)();
deepStrictEqual(await getJson(`${origin}/users/7`), userFor('7'));

async function callFor(duration: number): Promise<{ throughput: number; cpu: number }> {
  const [start, usage] = [performance.now(), process.cpuUsage()];
  let calls = 0;
  const keepCalling = async (): Promise<void> => {
    while (performance.now() - start < duration * 1000) {
      const id = String(calls++);
      const user = (await getJson(`${origin}/users/${id}`)) as { id: unknown };
      if (String(user.id) !== id) throw new Error(`Asked for user ${id}, and got ${user.id}.`);
    }
  };
  await Promise.all(Array.from({ length: CALLERS }, keepCalling));
  const { user, system } = process.cpuUsage(usage);
  return { throughput: (calls * 1000) / (performance.now() - start), cpu: (user + system) / calls };
}

process.on('message', async (seconds: number) => process.send?.(await callFor(seconds)));
process.send?.('ready');
