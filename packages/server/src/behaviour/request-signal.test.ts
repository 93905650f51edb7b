import { collectGarbage } from '@skerry/testkit';
import { expect, it } from 'vitest';
import { createApp } from '../index.ts';
import { hosts } from './hosts.fixture.ts';

// Apart from the suites, which also run on hosts that have no way to ask for a collection.
it.each(hosts)("aborts c.request's signal after a garbage collection, on $name", async (host) => {
  const events = [];
  const app = createApp().get('/', ({ request: { signal } }) => {
    signal.addEventListener('abort', () => events.push('abort'));
    return new Response(new ReadableStream({ start: (to) => to.enqueue(Uint8Array.of(1)) }));
  });
  const reader = (await (await host.start(app))('/')).body.getReader();
  await reader.read();
  await collectGarbage();
  await reader.cancel();
  await expect.poll(() => events).toEqual(['abort']);
});
