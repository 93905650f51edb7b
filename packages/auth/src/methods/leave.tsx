import type { Context, Reply } from '@skerry/server';
import type { Core } from '../core.ts';
import { LinkButton } from '../pages/parts.tsx';

/** Sends a form's post on to a provider. `form-action 'self'` would block a redirect. */
export async function leaveFor(core: Core, c: Context, name: string, url: string): Promise<Reply> {
  if (!core.wantsPage(c)) return c.json({ url });
  c.setHeader('refresh', `0; url=${url}`);
  return core.page(c, { title: `On to ${name}` }, <LinkButton href={url}>Continue</LinkButton>);
}
