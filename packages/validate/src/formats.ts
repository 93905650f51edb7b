import { demand } from './error.ts';
import { fixedPatternSource } from './fixed-pattern.ts';
import type { Message } from './issue.ts';
import type { Rule } from './node.ts';

// Validators differ on what a `format` means, so each is exported with the pattern that decides
// it here. The patterns spell out their classes, because `\d` and `\w` are wider in Python.
// No unbounded repeat can match the same text in two ways, so matching takes linear time.

const DAY = '[0-9]{4}-[0-9]{2}-[0-9]{2}';
const TIME =
  '(?:[01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](?:\\.[0-9]+)?(?:[Zz]|[+-](?:[01][0-9]|2[0-3]):[0-5][0-9])';
const ATOM = "[A-Za-z0-9!#$%&'*+/=?^_`{|}~-]+";
// Hyphens in third and fourth place are reserved for encodings, and Punycode is the only one.
const LABEL = '(?!(?![Xx][Nn])[^.]{2}--)[A-Za-z0-9](?:[A-Za-z0-9-]{0,61}[A-Za-z0-9])?';
const HEX = '[0-9A-Fa-f]';

function dayExists(text: string): boolean {
  const year = +text.slice(0, 4);
  const month = +text.slice(5, 7);
  const day = +text.slice(8, 10);
  const leap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  const days = month === 2 ? 28 + +leap : 30 + ((month + (month >> 3)) % 2);
  return month >= 1 && month <= 12 && day >= 1 && day <= days;
}

function formatRule(
  format: string,
  noun: string,
  source: string,
  [least, most]: [least: number, most?: number],
  message: Message | undefined,
  confirm?: (text: string) => boolean,
): Rule {
  const pattern = `^${source}$`;
  const expression = new RegExp(pattern);
  return {
    test: confirm
      ? (text: string) => expression.test(text) && confirm(text)
      : (text: string) => expression.test(text),
    fault: { code: 'invalid_format', message: `Must be ${noun}`, format },
    json: { format, pattern },
    least,
    most: most ?? Infinity,
    plain: true,
    message,
  };
}

// @onlyWith email
export const emailRule = (message?: Message): Rule =>
  formatRule(
    'email',
    'an email address',
    `(?=[^@]{1,64}@)(?=.{5,254}$)${ATOM}(?:\\.${ATOM})*@${LABEL}(?:\\.${LABEL})+`,
    [5, 254],
    message,
  );

// @onlyWith uuid
export const uuidRule = (message?: Message): Rule =>
  formatRule(
    'uuid',
    'a UUID',
    `${HEX}{8}-${HEX}{4}-${HEX}{4}-${HEX}{4}-${HEX}{12}`,
    [36, 36],
    message,
  );

// @onlyWith date
export const dateRule = (message?: Message): Rule =>
  formatRule('date', 'a date such as 2030-12-31', DAY, [10, 10], message, dayExists);

// @onlyWith time
export const timeRule = (message?: Message): Rule =>
  formatRule('time', 'a time such as 23:59:00Z', TIME, [9], message);

// @onlyWith date dateTime
export const dateTimeRule = (message?: Message): Rule =>
  formatRule(
    'date-time',
    'a time such as 2030-12-31T23:59:00Z',
    `${DAY}[Tt]${TIME}`,
    [20],
    message,
    dayExists,
  );

// @onlyWith url
export function urlRule(schemes: readonly string[], message?: Message): Rule {
  demand(
    schemes.length && schemes.every((scheme) => /^[a-z][a-z\d+.-]*$/.test(scheme)),
    'Give URL schemes in lower case and without the colon, such as "https".',
  );
  const scheme = schemes.join('|').replace(/[a-z+.]/g, (one) => `[${one}${one.toUpperCase()}]`);
  const part = (more: string): string => `(?:[A-Za-z0-9._~!$&'()*+,;=${more}-]|%${HEX}{2})`;
  const host = `(?:${part('')}+|\\[[0-9A-Fa-f:.]+\\])`;
  const tail = `${part(':@/?')}*`;
  return formatRule(
    'uri',
    `a URL that starts with ${schemes.join(':// or ')}://`,
    `(?:${scheme})://(?:${part(':')}*@)?${host}(?::[0-9]{1,5})?(?:[/?]${tail})?(?:#${tail})?`,
    [5],
    message,
    // The pattern only sketches an IPv6 address.
    (text) => !text.includes('[') || URL.canParse(`http://${/\[.*\]/.exec(text)}`),
  );
}

// @onlyWith pattern
export function patternRule({ source, flags }: RegExp, message?: Message): Rule {
  let expression: RegExp | undefined;
  try {
    expression = new RegExp(source, 'u');
  } catch {
    // Reported below.
  }
  demand(
    expression && !/[^dgu]/.test(flags),
    `JSON Schema reads /${source}/${flags} with the u flag alone. Rewrite it so, or use refine().`,
  );
  return {
    test: (text: string) => expression.test(text),
    shortcut: (name, bind) => fixedPatternSource(source, name, bind),
    fault: {
      code: 'invalid_format',
      message: `Must match /${source}/`,
      format: 'pattern',
      pattern: source,
    },
    json: { pattern: source },
    message,
  };
}

export function mediaTypeRule(types: readonly string[], message?: Message): Rule {
  demand(
    types.length && types.every((type) => /^[a-z]+\/([\w.+-]+|\*)$/.test(type)),
    'Give media types such as "image/png" or "image/*".',
  );
  return {
    test(file: File) {
      const given = file.type.split(';')[0]?.trim() ?? '';
      return types.some((type) =>
        [given, given.replace(/\/.*/, '/*')].includes(type.toLowerCase()),
      );
    },
    fault: {
      code: 'invalid_format',
      message: `Must be of type ${types.join(' or ')}`,
      format: 'media-type',
      allowed: types,
    },
    json: types.length === 1 ? { contentMediaType: types[0] } : {},
    message,
  };
}
