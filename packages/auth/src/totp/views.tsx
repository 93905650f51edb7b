import type { Markup } from '@skerry/html';
import type { FormState } from '../pages/answers.tsx';
import { Field, Form, Item, LinkButton, Section } from '../pages/parts.tsx';
import type { Enrolment } from './authenticators.ts';
import { QrCode } from './qr-code.tsx';

interface ViewProps {
  /** The path that the TOTP routes share. */
  base: string;
  form: FormState;
}

function CodeField({ form }: Pick<ViewProps, 'form'>): Markup {
  return (
    <Field
      label="Code"
      name="code"
      hint="The six digits that your authenticator app shows."
      inputmode="numeric"
      autocomplete="one-time-code"
      form={{ ...form, values: {} }}
    />
  );
}

export function SetUp({ base, form, secret, uri }: ViewProps & Enrolment): Markup {
  return (
    <>
      <p>
        Scan this with an authenticator app, <a href={uri}>open it in an app on this device</a>, or
        type in the key below it.
      </p>
      <QrCode text={uri} label="QR code that holds the key" />
      <p class="auth-secret">
        <code>{secret.replace(/.{4}(?!$)/g, '$& ')}</code>
      </p>
      <Form action={`${base}/confirm`} submit="Turn on">
        <CodeField form={form} />
      </Form>
    </>
  );
}

export function AskForCode({ base, form }: ViewProps): Markup {
  return (
    <>
      <Form action={`${base}/verify`} submit="Sign in">
        <CodeField form={form} />
      </Form>
      <p class="auth-links">
        <a href={`${base}/recover`}>Use a recovery code</a>
      </p>
    </>
  );
}

export function AskForRecoveryCode({ base, form }: ViewProps): Markup {
  return (
    <>
      <Form action={`${base}/recover`} submit="Sign in">
        <Field
          label="Recovery code"
          name="code"
          autocomplete="off"
          autocapitalize="none"
          spellcheck={false}
          form={{ ...form, values: {} }}
        />
      </Form>
      <p class="auth-links">
        <a href={`${base}/verify`}>Use your authenticator app</a>
      </p>
    </>
  );
}

export function RecoveryCodes({ codes, back }: { codes: string[]; back: string }): Markup {
  return (
    <>
      <p>
        Keep these somewhere safe: they are not shown again. If you lose your authenticator app,
        each of them stands in for it once.
      </p>
      <ul class="auth-codes">
        {codes.map((code) => (
          <li>
            <code>{code}</code>
          </li>
        ))}
      </ul>
      <LinkButton href={back}>I have saved them</LinkButton>
    </>
  );
}

/** Without `codesLeft`, two-step sign-in is off. */
export function Settings(props: { base: string; codesLeft: number | undefined }): Markup {
  const { base, codesLeft } = props;
  const isOn = codesLeft !== undefined;
  const [path, verb] = isOn ? ['turn-off', 'Turn off'] : ['set-up', 'Set up'];
  return (
    <Section title="Two-step sign-in">
      <Item title="Authenticator app" detail={isOn ? 'On' : 'Off'}>
        <Form
          action={`${base}/${path}`}
          submit={verb}
          label={`${verb} two-step sign-in`}
          tone="quiet"
        />
      </Item>
      {isOn && (
        <Item title="Recovery codes" detail={`${codesLeft} left`}>
          <Form action={`${base}/recovery-codes`} submit="Make new codes" tone="quiet" />
        </Item>
      )}
    </Section>
  );
}
