import type { Child, Markup } from '@skerry/html';
import type { Context } from '@skerry/server';
import type { Core } from './core.ts';
import type { SignedIn } from './user.ts';

/** A way to sign in, such as `passkeys()`. Its members are internal, and may change. */
export interface AuthMethod {
  readonly name: string;
  /** @internal Adds the method's routes. It runs once, at start-up. */
  install(core: Core): MethodParts;
}

export type Content = Markup | readonly Markup[] | undefined;

export interface MethodParts {
  /** Shown on the sign-in and sign-up pages. `next` is a safe address to go on to. */
  signIn?(c: Context, next: string): Child;
  /** A `<Section>` of the account page. */
  account?(c: Context, signedIn: SignedIn): Content | Promise<Content>;
  /** An enrolled user is sent to `path`, below the mount, after the first factor. */
  secondFactor?: { path: string; isEnrolled(userId: string): Promise<boolean> };
}
