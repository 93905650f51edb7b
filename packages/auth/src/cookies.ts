import type { Context } from '@skerry/server';
import type { Origins } from './origins.ts';

/** `HttpOnly` cookies with our prefix, and `Secure` and `__Host-` over HTTPS. */
export interface Cookies {
  get(c: Context, name: string): string | undefined;
  /** `crossSite` asks for `SameSite=None`, which only HTTPS allows. */
  set(c: Context, name: string, value: string, lifetime: number, crossSite?: boolean): void;
  delete(c: Context, name: string): void;
}

/** `__Host-` keeps a sibling subdomain from planting a cookie of the same name. */
export function cookieName(name: string, isSecure: boolean): string {
  return `${isSecure ? '__Host-' : ''}skerry_${name}`;
}

export function createCookies(origins: Origins): Cookies {
  const nameFor = (c: Context, name: string) => cookieName(name, origins.isSecure(c));
  return {
    get: (c, name) => c.cookies[nameFor(c, name)] || undefined,
    set(c, name, value, lifetime, crossSite) {
      const secure = origins.isSecure(c);
      const sameSite = crossSite && secure ? 'none' : 'lax';
      c.setCookie(nameFor(c, name), value, {
        secure,
        sameSite,
        maxAge: Math.ceil(lifetime / 1000),
      });
    },
    delete: (c, name) => c.deleteCookie(nameFor(c, name), { secure: origins.isSecure(c) }),
  };
}
