import { posix } from 'node:path';
import { CliError } from '../cli-error.ts';
import { pickByName } from '../terminal/suggest.ts';
import type { Addition } from './addition.ts';
import { readTemplate } from './templates.ts';

export function ui(_root: string, names: string[]): Addition {
  const template = readTemplate('ui');
  const stemOf = (file: string) => posix.parse(file).name;
  const stems = [...template.keys()].filter((file) => file.endsWith('.tsx')).map(stemOf);
  const known = Object.fromEntries(stems.map((stem) => [stem, stem]));
  const chosen = names.map((name) => pickByName(known, name.toLowerCase(), 'component'));
  const [first] = chosen;
  if (!first) throw new CliError('USAGE', `Name one or more components: ${stems.join(', ')}.`);
  const wanted = [...template].filter(([file]) => ['theme', ...chosen].includes(stemOf(file)));
  const symbol = first.replace(/^./, (letter) => letter.toUpperCase());
  return {
    files: new Map(wanted.map(([file, contents]) => [`components/ui/${file}`, contents])),
    advice: `In a page: import { ${symbol} } from '../components/ui/${first}.tsx';`,
  };
}
