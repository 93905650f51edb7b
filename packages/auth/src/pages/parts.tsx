import type { Attributes, Child, Markup } from '@skerry/html';
import type { FormState } from './answers.tsx';

interface FieldProps extends Omit<Attributes<'input'>, 'form' | 'name'> {
  label: string;
  name: string;
  hint?: string;
  /** Refills the field, unless it is a password, and marks it when it was refused. */
  form?: FormState;
}

export function Field({ label, hint, form, id, ...input }: FieldProps): Markup {
  const own = id ?? `auth-${input.name}`;
  const isInvalid = form?.invalid === input.name;
  const notes = [isInvalid && 'auth-alert', hint && `${own}-hint`].filter(Boolean);
  return (
    <div class="auth-field">
      <label for={own}>{label}</label>
      <input
        id={own}
        required
        value={input.type === 'password' ? undefined : form?.values[input.name]}
        aria-invalid={isInvalid ? 'true' : undefined}
        aria-describedby={notes.join(' ') || undefined}
        {...input}
      />
      {hint && <small id={`${own}-hint`}>{hint}</small>}
    </div>
  );
}

interface FormProps {
  action: string;
  /** The button's text. */
  submit: string;
  /** What a screen reader calls the button, where several have the same text. */
  label?: string;
  tone?: 'quiet' | 'danger';
  hidden?: Record<string, string | undefined>;
  children?: Child;
}

export function Form({ action, submit, label, tone, hidden = {}, children }: FormProps): Markup {
  return (
    <form class="auth-form" method="post" action={action}>
      {Object.entries(hidden).map(
        ([name, value]) => value !== undefined && <input type="hidden" name={name} value={value} />,
      )}
      {children}
      <button type="submit" class={['auth-button', tone && `auth-${tone}`]} aria-label={label}>
        {submit}
      </button>
    </form>
  );
}

export function LinkButton({ href, children }: { href: string; children?: Child }): Markup {
  return (
    <a class="auth-button auth-quiet" href={href}>
      {children}
    </a>
  );
}

export function Section({ title, children }: { title: string; children?: Child }): Markup {
  return (
    <section class="auth-section">
      <h2>{title}</h2>
      <div>{children}</div>
    </section>
  );
}

/** One line of a section: a thing, a remark on it, and as children what can be done with it. */
export function Item(props: { title: Child; detail?: Child; children?: Child }): Markup {
  return (
    <div class="auth-item">
      <div>
        <strong>{props.title}</strong>
        {props.detail && <small>{props.detail}</small>}
      </div>
      {props.children}
    </div>
  );
}

export function Day({ time }: { time: number }): Markup {
  const date = new Date(time);
  return <time datetime={date.toISOString()}>{date.toUTCString().slice(5, 16)}</time>;
}
