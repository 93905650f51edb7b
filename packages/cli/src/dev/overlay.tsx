/** @jsxRuntime automatic */
/** @jsxImportSource @skerry/html */
import { isAbsolute, resolve } from 'node:path';
import { inspect } from 'node:util';
import { CompileError, type Problem } from '../compile/compile-error.ts';
import { readSource } from '../compile/source-text.ts';
import { pathFrom } from '../project/list-files.ts';

const LINES_AROUND = 3;
const MAX_LINE_LENGTH = 240;

export const overlayStyles = `
#skerry-overlay { all: initial; position: fixed; inset: 0; z-index: 2147483647; overflow: auto; padding: 6vh 1rem; background: #061219e6; }
#skerry-overlay:not([open]) { display: none; }
#skerry-overlay * { all: revert; }
#skerry-overlay > div { box-sizing: border-box; max-width: 58rem; margin: auto; padding: 1.5rem; border-top: 4px solid #ff7a61; border-radius: .5rem; background: #10232f; color: #e8f0f0; font: 15px/1.5 system-ui, sans-serif; }
#skerry-overlay h1 { margin: 0 0 1rem; color: #ffa794; font-size: 1.2rem; white-space: pre-wrap; overflow-wrap: anywhere; }
#skerry-overlay pre { overflow-x: auto; padding: .75rem 0; border-radius: .375rem; background: #08161f; font: 13px/1.6 ui-monospace, monospace; }
#skerry-overlay pre > * { display: block; min-width: max-content; padding: 0 1rem; }
#skerry-overlay mark { background: #ff7a6138; color: #fff; }
#skerry-overlay :is(summary, small) { color: #a2b7bf; }
#skerry-overlay form { float: right; margin-left: 1rem; }
`;

/** The place of the innermost frame that lies in the app's own source. */
function placeOf(stack: string, root: string): Omit<Problem, 'message'> {
  for (const [, path = '', line, column] of stack.matchAll(
    /^\s+at (?:async )?(?:.*? \()?(.+):(\d+):(\d+)\)?$/gm,
  )) {
    const file = isAbsolute(path) ? pathFrom(root, path) : '..';
    if (file.startsWith('..') || file.includes('node_modules/')) continue;
    return { file, line: Number(line), column: Number(column) };
  }
  return {};
}

function excerptOf(root: string, { file, line }: Problem): { number: number; text: string }[] {
  if (!file || !line) return [];
  try {
    const lines = readSource(resolve(root, file)).split(/\r\n?|\n/);
    const first = Math.max(1, line - LINES_AROUND);
    return lines
      .slice(first - 1, line + LINES_AROUND)
      .map((text, offset) => ({ number: first + offset, text: text.slice(0, MAX_LINE_LENGTH) }));
  } catch {
    return []; // The file has gone since.
  }
}

/** HTML that covers the page with an error and the source line where it arose. */
export function renderOverlay(error: unknown, root: string): string {
  const compiled = error instanceof CompileError ? error.problems[0] : undefined;
  const stack = compiled || !(error instanceof Error) ? '' : (error.stack ?? '');
  const problem: Problem = compiled ?? {
    message: error instanceof Error ? `${error.name}: ${error.message}` : inspect(error),
    ...placeOf(stack, root),
  };
  const { message, file, line, column } = problem;
  const excerpt = excerptOf(root, problem).map(({ number, text }) => {
    const shown = `${String(number).padStart(4)}  ${text}`;
    return number === line ? <mark>{shown}</mark> : <span>{shown}</span>;
  });
  return String(
    <dialog id="skerry-overlay" open role="alertdialog" aria-label="Error">
      <div>
        <form method="dialog">
          <button type="submit">Close</button>
        </form>
        <h1>{message}</h1>
        {file && <p>{line ? `${file}:${line}:${column}` : file}</p>}
        {excerpt.length > 0 && <pre>{excerpt}</pre>}
        {stack && (
          <details>
            <summary>Stack</summary>
            <pre>
              <span>{stack}</span>
            </pre>
          </details>
        )}
        <small>The page reloads when you save a fix.</small>
      </div>
    </dialog>,
  );
}
