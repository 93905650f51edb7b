import { CliError } from '../cli-error.ts';

/** Something wrong at a place in the app's source. */
export interface Problem {
  message: string;
  /** From the app's folder. */
  file?: string | undefined;
  /** Both count from 1. */
  line?: number | undefined;
  column?: number | undefined;
  lineText?: string | undefined;
}

/** Where an offset lies in a text, for a compiler that counts no lines. */
export function placeAt(text: string, offset: number): Omit<Problem, 'message'> {
  const before = text.slice(0, offset).split('\n');
  const line = before.length;
  const column = (before.at(-1)?.length ?? 0) + 1;
  return { line, column, lineText: text.split(/\r?\n/)[line - 1] };
}

const MAX_LISTED = 20;
const EXCERPT_WIDTH = 120;

/** `file:line:column: message`, which editors and terminals link, then the line with a caret. */
export function formatProblem({ message, file, line, column = 1, lineText }: Problem): string {
  const place = file && `${line ? `${file}:${line}:${column}` : file}: `;
  const heading = `${place ?? ''}${message}`;
  if (!lineText) return heading;
  const start = Math.max(0, column - EXCERPT_WIDTH);
  const excerpt = lineText.slice(start, start + EXCERPT_WIDTH * 1.5).replaceAll('\t', ' ');
  return `${heading}\n    ${excerpt}\n    ${' '.repeat(column - 1 - start)}^`;
}

/** Source that does not compile. The terminal lists the problems, and the overlay shows the first. */
export class CompileError extends CliError {
  readonly problems: Problem[];

  constructor(problems: Problem[], code = 'COMPILE_FAILED') {
    const lines = problems.slice(0, MAX_LISTED).map(formatProblem);
    if (problems.length > MAX_LISTED) lines.push(`and ${problems.length - MAX_LISTED} more`);
    super(code, lines.join('\n'));
    this.problems = problems;
  }
}
