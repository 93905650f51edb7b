import { setImmediate } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

/** Frees all that is held only weakly, as a busy process might at any moment. */
export async function collectGarbage(): Promise<void> {
  setFlagsFromString('--expose-gc');
  const collect: () => void = runInNewContext('gc');
  // A weak reference holds until its turn of the loop ends, and finalizers run in a later one.
  for (let pass = 0; pass < 2; pass++) {
    await setImmediate();
    collect();
  }
}
