import type { Core } from '../core.ts';
import type { SignedIn } from '../user.ts';

/** Ends the user's sessions on other devices, or only those that began with `method`. */
export async function endOtherSessions(
  { store }: Core,
  { user, session }: SignedIn,
  method?: string,
): Promise<void> {
  await store.take('sessions', { userId: user.id, ...(method && { method }) }, { id: session.id });
}
