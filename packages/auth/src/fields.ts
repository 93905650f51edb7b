import type { Context } from '@skerry/server';
import { Refusal } from './errors.ts';

/** The text fields of a JSON or form body. */
export type Fields = Readonly<Record<string, string | undefined>>;

const MAX_NAME_LENGTH = 100;
const MAX_EMAIL_LENGTH = 254;
const EMAIL = /^([^\s\p{C}@<>()[\]\\,;:"]{1,64})@([\p{L}\p{M}\p{N}.-]+)$/u;

export function isForm(c: Context): boolean {
  const type = c.header('content-type') ?? '';
  return /^\s*(application\/x-www-form-urlencoded|multipart\/form-data)/i.test(type);
}

async function entriesOf(c: Context): Promise<[string, unknown][]> {
  if (isForm(c)) return [...(await c.readForm())];
  if ((await c.readBytes()).length === 0) return [];
  const body = await c.readJson();
  if (typeof body === 'object' && body !== null && !Array.isArray(body))
    return Object.entries(body);
  throw new Refusal(422, 'INVALID_FIELD', 'Send a JSON object or a form.');
}

/** What is not text, a number or a boolean counts as absent. */
export async function readFields(c: Context): Promise<Fields> {
  const fields: Record<string, string> = Object.create(null);
  for (const [name, value] of await entriesOf(c)) {
    if (['string', 'number', 'boolean'].includes(typeof value)) fields[name] ??= String(value);
  }
  return fields;
}

/** One spelling for each mailbox: trimmed, in lower case, and with its domain in ASCII. */
export function normaliseEmail(text: string | undefined): string | undefined {
  const [, local, domain] = EMAIL.exec(String(text).trim().normalize('NFC').toLowerCase()) ?? [];
  if (!domain || !URL.canParse(`http://${domain}`)) return undefined;
  const { hostname } = new URL(`http://${domain}`);
  const email = `${local}@${hostname}`;
  return email.length <= MAX_EMAIL_LENGTH && !hostname.split('.').includes('') ? email : undefined;
}

export function requireEmail(text: string | undefined): string {
  const email = normaliseEmail(text);
  if (email) return email;
  throw new Refusal(
    422,
    'INVALID_FIELD',
    'Enter an email address, like name@example.com.',
    'email',
  );
}

export function requireName(text: string | undefined): string {
  const name = text?.trim() ?? '';
  if (name && name.length <= MAX_NAME_LENGTH && !/\p{Cc}/u.test(name)) return name;
  const message = `Enter a name of 1 to ${MAX_NAME_LENGTH} characters, on one line.`;
  throw new Refusal(422, 'INVALID_FIELD', message, 'name');
}
