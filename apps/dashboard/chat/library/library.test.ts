import { rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { render } from '@skerry/html';
import { scratchFolder } from '@skerry/testkit';
import { beforeEach, describe, expect, it, vi } from 'vitest';
import { PartView } from '../view/document-view.tsx';
import { parseDocument } from './document.ts';
import { folderShelf } from './folder-shelf.ts';
import { createLibrary } from './library.ts';

const open = (folder) => createLibrary(folderShelf(folder));
const read = (files) => open(scratchFolder(files))();
const names = ({ documents }) => documents.map(({ name }) => name);
const passagesOf = (name, text) =>
  parseDocument(name, text).passages.map(({ title, text }) => [title, text]);

beforeEach(() => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  return () => warn.mockRestore();
});

describe('a folder of documents', () => {
  const text = '# Café\n\n## Prices\n\nA “kopi” is €1 at 31 °C.\n';
  const utf16 = (text) => Buffer.from(text, 'utf16le');
  const windows = text.replace(
    /[“”€]/g,
    (sign) => ({ '“': '\x93', '”': '\x94', '€': '\x80' })[sign],
  );

  it.each([
    ['UTF-8 with a BOM', `\ufeff${text}`],
    ['CRLF', text.replaceAll('\n', '\r\n')],
    ['CR', text.replaceAll('\n', '\r')],
    ['no-break spaces', text.replaceAll(' ', '\u00a0')],
    ['decomposed accents', text.normalize('NFD')],
    ['UTF-16 LE', utf16(`\ufeff${text}`)],
    ['UTF-16 BE', utf16(`\ufeff${text}`).swap16()],
    ['UTF-16 LE with no BOM', utf16(text)],
    ['UTF-16 BE with no BOM', utf16(text).swap16()],
    ['Windows-1252', Buffer.from(windows, 'latin1')],
  ])('reads %s', async (_, content) => {
    const { documents } = await read({ 'a.md': content });
    expect(documents[0].passages).toMatchObject([
      { title: 'Café › Prices', text: 'A “kopi” is €1 at 31 °C.' },
    ]);
  });

  it.each([
    'Утром шёл дождь, а к вечеру небо над гаванью прояснилось.',
    'Το πρωί έβρεχε, αλλά το βράδυ ο ουρανός καθάρισε.',
  ])('reads UTF-16 with no BOM in another script: %s', async (text) => {
    const { documents } = await read({ 'be.txt': utf16(text).swap16(), 'le.txt': utf16(text) });
    expect(documents.map(({ passages }) => passages[0].text)).toEqual([text, text]);
  });

  it('does not take a stray zero byte for UTF-16', async () => {
    const { problems } = await read({ 'a.txt': 'Rain.\0', 'b.txt': `${'Rain. '.repeat(9)}\0\0` });
    expect(problems.map(({ reason }) => reason)).toEqual(Array(2).fill('It is not a text file.'));
  });

  it('takes capitals, spaces, accents and signs in names, and skips hidden files', async () => {
    const name = 'Me\u0301te\u0301o notes/50% #1?.MD';
    const library = await read({
      [name]: 'Rain.',
      'B.TXT': 'Sun.',
      '.git/a.md': 'No.',
      'Thumbs.db': '',
    });
    expect(library.problems).toEqual([]);
    expect(library.documents.map(({ passages }) => passages[0].href)).toEqual([
      '/chat/documents/B.TXT#p-start',
      '/chat/documents/M%C3%A9t%C3%A9o%20notes/50%25%20%231%3F.MD#p-start',
    ]);
  });

  it('names each file that it cannot use, logs it once, and reads the rest', async () => {
    const folder = scratchFolder({
      'big.md': 'a '.repeat(131_073),
      'cut.txt': Buffer.from([0xff, 0xfe, 0x41, 0, 0x42]),
      'empty.md': '# Only a title\n',
      'good.md': 'Fine.',
      'image.md': Buffer.from('89504e470d0a1a0a0000', 'hex'),
      'report.pdf': '%PDF',
      '1/2/3/4/5/6/7/8/9/deep.md': 'Deep.',
    });
    symlinkSync('nowhere', join(folder, 'broken.md'));
    symlinkSync('.', join(folder, 'loop'));
    const load = open(folder);
    await load();
    const library = await load();
    expect(names(library)).toEqual(['good.md']);
    expect(library.problems.map(({ name, reason }) => `${name}: ${reason}`)).toEqual([
      '1/2/3/4/5/6/7/8/9: It is more than 8 folders deep.',
      'broken.md: It could not be read (ENOENT).',
      'big.md: It is larger than 256 KB. Split it up.',
      'cut.txt: It is damaged UTF-16. Save it as UTF-8.',
      'empty.md: It has no text to search.',
      'image.md: It is not a text file.',
      'report.pdf: Only .md, .markdown and .txt files are read.',
    ]);
    expect(console.warn).toHaveBeenCalledTimes(7);
  });

  it('stops at 200 documents and at 2,000 passages', async () => {
    const many = Array.from({ length: 201 }, (_, index) => [`${100 + index}.md`, 'Text.']);
    const library = await read({ ...Object.fromEntries(many), '0.md': '## A\nb\n'.repeat(2001) });
    expect(library.documents).toHaveLength(200);
    expect(library.problems).toEqual([
      { name: '0.md', reason: 'It would pass the limit of 2000 passages.' },
      { name: '300.md', reason: 'Only 200 documents are read.' },
    ]);
  });

  it('reads no unchanged file twice, unless room has come free for it', async () => {
    const reads = [];
    const file = (name, text) => ({
      name,
      size: 1,
      version: '1',
      read: async () => reads.push(name) && Buffer.from(text),
    });
    const files = [file('a.md', '## A\nb\n'.repeat(2000)), file('b.md', 'B.'), file('c.md', '')];
    const load = createLibrary(async () => ({ files, problems: [] }));
    await load();
    expect(names(await load())).toEqual(['a.md']);
    files.shift();
    expect(names(await load())).toEqual(['b.md']);
    expect(reads).toEqual(['a.md', 'b.md', 'c.md', 'b.md']);
  });

  it('notices files that are edited, added and removed, and a folder that is gone', async () => {
    const folder = scratchFolder({ 'a.md': 'Old.', 'b.md': 'Gone.' });
    const load = open(folder);
    await load();
    writeFileSync(join(folder, 'a.md'), 'Newer.');
    writeFileSync(join(folder, 'c.md'), 'Added.');
    rmSync(join(folder, 'b.md'));
    expect((await load()).documents.map(({ passages }) => passages[0].text)).toEqual([
      'Newer.',
      'Added.',
    ]);
    rmSync(folder, { recursive: true });
    expect((await load()).problems[0].reason).toContain('Check CHAT_DOCUMENTS');
  });
});

describe('passages', () => {
  it('follow the headings, and leave out front matter, marks and credits', () => {
    const text = `---\ntitle: "Tides"\n---\nAn **intro** &amp;\n[a link](https://a.example).

Highs
-----

1. One
2. Two

| Port | Height |
| ---- | ------ |
| Tuas | 3 m    |

<!-- A note -->

## Sources

A book.`;
    expect(passagesOf('a.md', text)).toEqual([
      ['Tides', 'An intro & a link.'],
      ['Tides › Highs', '1. One\n2. Two\nPort: Tuas; Height: 3 m'],
    ]);
  });

  it('take a file as plain text if one paragraph has thousands of emphasis marks', () => {
    expect(passagesOf('a.md', `# B\n\n${'_a '.repeat(1999)}`)[0][0]).toBe('B');
    expect(passagesOf('a.md', `# B\n\n${'_a '.repeat(2000)}`)[0][0]).toBe('a');
  });

  it('take a text file as it was typed', () => {
    expect(passagesOf('my_old-notes.txt', '# 1 *not* \n<b>')).toEqual([
      ['my old notes', '# 1 *not*\n<b>'],
    ]);
  });

  it.each([
    ['sentences', 'The tide comes in twice a day. ', /day\.$/],
    ['Chinese', '今天下午有雷阵雨。', /。$/],
    ['one long word', 'a😀', /(a|😀)$/u],
  ])('split a long run of %s, and lose nothing', (_, unit, ending) => {
    const { passages } = parseDocument('a.md', `## A\n${unit.repeat(700)}\n## A\n${unit}`);
    expect(new Set(passages.map(({ id }) => id)).size).toBe(passages.length);
    expect(passages.filter(({ text }) => text.length > 900 || !ending.test(text))).toEqual([]);
    const joined = passages.map(({ text }) => text).join('');
    expect(joined.replaceAll(' ', '')).toBe(unit.repeat(701).replaceAll(' ', ''));
  });

  it('are shown with no HTML, script link or image from the document', async () => {
    const text =
      '## <i>A</i>\n\n[x](javascript:go()) ![map](https://a.example/i.png) `<b>` **1 < 2**\n\n<div onclick="go()">Hi</div>';
    expect(await render(parseDocument('a.md', text).parts.map(PartView))).toBe(
      '<section id="p-a"><h2>A</h2><p>x map <code>&lt;b&gt;</code> <strong>1 &lt; 2</strong></p><p>Hi</p></section>',
    );
  });
});
