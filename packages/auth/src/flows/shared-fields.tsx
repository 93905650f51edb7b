import type { Child, Markup } from '@skerry/html';
import type { Context } from '@skerry/server';
import type { Core } from '../core.ts';
import type { FormState } from '../pages/answers.tsx';
import { Field } from '../pages/parts.tsx';

export function EmailField({ form, label = 'Email' }: { form: FormState; label?: string }): Markup {
  return <Field label={label} name="email" type="email" autocomplete="username" form={form} />;
}

export function CurrentPasswordField(props: { form: FormState; name: string; label: string }) {
  return <Field {...props} type="password" autocomplete="current-password" />;
}

export function NewPasswordField(props: { core: Core; form: FormState; label: string }): Markup {
  const { minLength } = props.core.settings.password;
  return (
    <Field
      label={props.label}
      name="password"
      type="password"
      autocomplete="new-password"
      minlength={minLength}
      hint={`At least ${minLength} characters.`}
      form={props.form}
    />
  );
}

export function BackLink({ core }: { core: Core }): Markup {
  return (
    <p class="auth-links">
      <a href={`${core.path}/account`}>Back to your account</a>
    </p>
  );
}

/** The address of one of our pages that keeps where the user is heading. */
export function pageLink(core: Core, page: string, next: string): string {
  const query = next === core.settings.afterSignIn ? '' : `?next=${encodeURIComponent(next)}`;
  return core.path + page + query;
}

export function otherWaysIn(core: Core, c: Context, next: string): Child {
  const ways = core.parts.map((part) => part.signIn?.(c, next)).filter(Boolean);
  return ways.length > 0 && [<p class="auth-or">or</p>, ways];
}
