import type { Context } from '@skerry/server';
import type { Core } from '../core.ts';
import { digest, randomToken } from '../digest.ts';
import { MINUTE } from '../durations.ts';

const COOKIE = 'browser';
const LIFETIME = 60 * MINUTE;

/**
 * Names this browser for the next hour. A token whose purpose holds the name is of no use in
 * another browser, so nobody can hand their half-finished sign-in to a victim. Tabs share it.
 */
export function markBrowser(core: Core, c: Context): string {
  const held = core.cookies.get(c, COOKIE);
  const value = held && /^[\w-]{43}$/.test(held) ? held : randomToken();
  core.cookies.set(c, COOKIE, value, LIFETIME);
  return digest(value);
}

/** The name that `markBrowser` gave, or else one that it never gives. */
export function browserOf(core: Core, c: Context): string {
  return digest(core.cookies.get(c, COOKIE) ?? '');
}
