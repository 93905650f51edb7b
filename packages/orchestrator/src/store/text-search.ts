import { t } from '../wire/types.ts';
import { and, byDialect, or, type Sql, sql } from './sql.ts';

export const textQuery = t.strict({ query: t.string.maxLength(200) });

const TERM = /([-!+]?)(?:"((?:\\.|[^"])*)"?|([^\s"]*))/gs;

function contains(text: Sql, part: string): Sql {
  return byDialect({
    sqlite: sql`instr(lower(${text}), ${part}) > 0`,
    postgres: sql`strpos(lower(${text}), ${part}) > 0`,
  });
}

/**
 * Whether `text` answers a search, whatever its case: any of the plain words and "quoted
 * phrases", all that begin with `+`, and none that begin with `-` or `!`.
 */
export function answersSearch(text: Sql, query: string): Sql {
  const any: Sql[] = [];
  const all: Sql[] = [];
  for (const [, sign, phrase, word = ''] of query.matchAll(TERM)) {
    const term = phrase?.replace(/\\(["\\])/g, '$1') ?? word;
    if (term.trim() === '') continue;
    // SQLite, and PostgreSQL in the C locale, lower only ASCII. Other capitals are also sought as typed.
    const spellings = new Set([
      term.toLowerCase(),
      term.replace(/[A-Z]/g, (one) => one.toLowerCase()),
    ]);
    const found = or(...[...spellings].map((spelling) => contains(text, spelling)));
    if (sign === '') any.push(found);
    else all.push(sign === '+' ? found : sql`NOT ${found}`);
  }
  return and(any.length > 0 && or(...any), ...all);
}
