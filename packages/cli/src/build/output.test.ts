import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '@skerry/testkit';
import { expect, it } from 'vitest';
import { type OutputFiles, writeOutput } from './output.ts';

it('replaces the last build only once every file is written', () => {
  const folder = scratchFolder({ 'old.js': '' });
  const files: OutputFiles = new Map([['pages/new.html', '']]);
  const unreadable = new Map(files).set('gone', { copyOf: join(folder, 'absent') });
  expect(() => writeOutput(folder, unreadable)).toThrow('ENOENT');
  expect(readdirSync(folder)).toEqual(['old.js']);
  writeOutput(folder, files);
  expect(readdirSync(folder, { recursive: true })).toEqual(['pages', join('pages', 'new.html')]);
});
