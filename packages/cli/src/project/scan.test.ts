import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '@skerry/testkit';
import { describe, expect, it } from 'vitest';
import { patternOfFile } from './file-pattern.ts';
import { scanApp } from './scan.ts';

const folderOf = (...names: string[]) =>
  scratchFolder(Object.fromEntries(names.map((name) => [name, ''])));

describe('a file’s name', () => {
  it.each([
    ['app/index.tsx', '/'],
    ['app/index/index.tsx', '/index'],
    ['app/users/[id].tsx', '/users/:id'],
    ['app/users/[id=int32]/edit.jsx', '/users/:id<int32>/edit'],
    ['app/[id=ticket].tsx', '/:id<ticket>'],
    ['app/[[lang]]/about.tsx', '/:lang?/about'],
    ['app/docs/[...rest].tsx', '/docs/*rest'],
    ['app/docs/[[...rest]].tsx', '/docs/*rest?'],
    ['app/(shop)/cart.tsx', '/cart'],
    ['app/@[name].tsx', '/@:name'],
    ['app/[name].json.ts', '/:name<string>.json'],
    ['app/feed.xml.ts', '/feed.xml'],
    ['app/cafe\u0301 100%.tsx', '/café 100%25'],
    ['api/index.ts', '/api'],
    ['api/app/a:b.ts', '/api/app/a%3Ab'],
  ])('%s gives %s', (file, pattern) => {
    expect(patternOfFile(file)).toBe(pattern);
  });

  it.each([
    'app/[user-id].tsx',
    'app/[].tsx',
    'app/[[a].tsx',
    'app/[...a]/b.tsx',
    'app/[a]/[a].tsx',
  ])('%s is refused by name', (file) => {
    expect(() => patternOfFile(file)).toThrow(`${file}: `);
  });
});

describe('scanning', () => {
  it('skips what is private, and follows links without going in circles', () => {
    const root = folderOf(
      ...[
        'index.tsx',
        'Layout.tsx',
        '_a.tsx',
        '_b/c.tsx',
        '.d.tsx',
        'e.test.tsx',
        'f.client.ts',
        'g.d.ts',
        'h.css',
      ].map((name) => `app/${name}`),
      'other/linked.tsx',
    );
    symlinkSync(join(root, 'other'), join(root, 'app', 'more'), 'junction');
    symlinkSync(join(root, 'other'), join(root, 'other', 'again'), 'junction');
    const { pages, tree } = scanApp(root);
    expect(pages.map(({ pattern }) => pattern)).toEqual(['/', '/more/linked']);
    expect(tree.layout).toBe('app/Layout.tsx');
  });

  it.each([
    ['app/a.ts', 'app/a.tsx'],
    ['app/[a].tsx', 'app/[b].tsx'],
    ['app/(x)/a.tsx', 'app/(y)/a.tsx'],
    ['app/[[lang]]/a.tsx', 'app/a.tsx'],
    ['app/api/a.tsx', 'api/a.ts'],
    ['app/robots.txt.ts', 'public/robots.txt'],
    ['app/caf\u00e9.txt.ts', 'public/cafe\u0301.txt'],
    ['app/layout.jsx', 'app/layout.tsx'],
  ])('refuses %s beside %s, naming both', (first, second) => {
    expect(() => scanApp(folderOf(first, second))).toThrow(`${first} and ${second}`);
  });

  it('allows routes that the router can tell apart', () => {
    const names = ['index', 'new', '[a]', '[a=int32]', '[[...rest]]'].map(
      (name) => `app/${name}.tsx`,
    );
    expect(scanApp(folderOf(...names)).pages).toHaveLength(names.length);
  });
});
