import { collectGarbage } from '@skerry/testkit';
import { expect, it, vi } from 'vitest';
import { signal, sourceScene } from '../testing/scene.fixture.ts';
import { fetchTransport } from './fetch-transport.ts';
import { nodeTransport } from './node-transport.ts';

vi.hoisted(() => {
  process.env.NO_PROXY = '127.0.0.1';
  process.env.no_proxy = '127.0.0.1';
});

it('gives up on a source that never answers, over either transport', async () => {
  const calls = [nodeTransport, fetchTransport].map(async (transport) => {
    const { client, source } = await sourceScene({ transport });
    source.fail({ how: 'silence' });
    const outcome = client.outlook(signal).catch((error) => error);
    await expect.poll(() => source.requests).toHaveLength(1);
    await collectGarbage();
    return outcome;
  });
  const late = { message: 'data.gov.sg did not answer in time.', isPassing: true };
  expect(await Promise.all(calls)).toMatchObject([late, late]);
});
