import { checkPattern } from '@skerry/router';
import { CliError } from '../cli-error.ts';

const parameter =
  /^([^[\]]*)(\[\[?)(\.\.\.)?([\p{ID_Start}_$][\p{ID_Continue}$]*)(?:=([^[\]]+))?(\]\]?)([^[\]]*)$/u;

/** Makes text stand for itself in a route pattern. */
export function literalPattern(text: string): string {
  return text.replace(/[%:*?<>{}#\p{Cc}]/gu, (mark) =>
    mark === '*' ? '%2A' : encodeURIComponent(mark),
  );
}

/** The pattern of a file in public/, with its accents composed as in `patternOfFile`. */
export function patternOfPublicFile(name: string): string {
  return `/${literalPattern(name.normalize('NFC'))}`;
}

function badName(file: string, problem: string): CliError {
  return new CliError('INVALID_ROUTE_NAME', `${file}: ${problem}`);
}

function segmentPattern(name: string, file: string): string {
  if (!/[[\]]/.test(name)) return literalPattern(name);
  const [, before = '', open, dots, id, type, close, after = ''] = parameter.exec(name) ?? [];
  if (!open || open.length !== close?.length) {
    throw badName(
      file,
      `"${name}" is not a parameter. Write [id], [id=int32], [[optional]], [...rest] or [[...rest]], with a name of letters, digits and _.`,
    );
  }
  // Text after a bare name would read as more of the name.
  const typed = type ?? (after && 'string');
  const param = `${dots ? '*' : ':'}${id}${typed && `<${typed}>`}`;
  return `${literalPattern(before)}${param}${literalPattern(after)}${open === '[[' ? '?' : ''}`;
}

/** The route pattern of a file such as `app/users/[id].tsx` or `api/users/index.ts`. */
export function patternOfFile(file: string): string {
  // macOS may store an accent as a separate mark, while browsers send it composed.
  const names = file
    .normalize('NFC')
    .replace(/\.\w+$/, '')
    .split('/');
  if (names[0] === 'app') names.shift();
  if (names.at(-1) === 'index') names.pop();
  const segments = names.filter((name) => !/^\(.+\)$/.test(name));
  const pattern = `/${segments.map((name) => segmentPattern(name, file)).join('/')}`;
  try {
    checkPattern(pattern);
  } catch (error) {
    // An app registers its own parameter types when it starts, so only then can they be checked.
    const { message } = error as Error;
    if (!message.includes('registerParamType')) throw badName(file, message);
  }
  return pattern;
}

export function hasParameters(pattern: string): boolean {
  return /[:*]/.test(pattern);
}

/** Keys that two patterns share when they would answer the same paths. */
export function shapesOf(pattern: string): Set<string> {
  let shapes = [''];
  for (const segment of pattern.split('/').slice(1)) {
    const shape = segment.replace(/([:*])[^<?]*(?:<string>)?/, '$1');
    const droppable = shape.endsWith('?') && !shape.startsWith('*');
    const kept = shapes.map((start) => `${start}/${droppable ? shape.slice(0, -1) : shape}`);
    shapes = droppable ? [...kept, ...shapes] : kept;
  }
  return new Set(shapes.map((shape) => shape || '/'));
}
