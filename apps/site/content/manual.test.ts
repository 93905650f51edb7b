import { scratchFolder } from '@skerry/testkit';
import { expect, it } from 'vitest';
import { readManual } from './manual.ts';
import { openRepository } from './repository.ts';

const README = `# Name

| Other | table |
| - | - |

## Manual

| Topic | Pages |
| - | - |
| Apps | [First](docs/a.md), [its \`end\`](docs/a.md#end), [gone](docs/gone.md) |
`;

const manualOf = (files) =>
  readManual(openRepository(scratchFolder({ 'README.md': README, ...files }), () => {}));

function bodyOf(markdown, files = {}) {
  const { pages } = manualOf({ 'docs/a.md': `# A\n\n${markdown}`, ...files });
  return pages[0].html.replace('<h1 id="a">A</h1>', '').trim();
}

it("takes its navigation from the README's table, and its pages from there and their links", () => {
  const { topics, pages } = manualOf({
    'docs/a.md': '# A\n\n[Help](../CONTRIBUTING.md)',
    'docs/unlisted.md': '# Unlisted',
    'CONTRIBUTING.md': '# Help',
    'packages/one/README.md': '# One',
    'packages/bare/index.ts': '',
  });
  expect(topics).toEqual([
    {
      title: 'Apps',
      links: [
        { label: 'First', href: '/docs/a' },
        { label: 'Its end', href: '/docs/a#end' },
      ],
    },
    { title: 'Packages', links: [{ label: '@skerry/one', href: '/docs/packages/one' }] },
  ]);
  expect(pages.map(({ path, title }) => `${path} ${title}`)).toEqual([
    '/docs/a A',
    '/docs/packages/one One',
    '/docs/unlisted Unlisted',
    '/docs/contributing Help',
  ]);
});

it.each([
  ['[x](b.md#part)', '<a href="/docs/b#part">x</a>'],
  ['[x](./%62.md?plain=1)', '<a href="/docs/b">x</a>'],
  ['[x](/docs/b.md)', '<a href="/docs/b">x</a>'],
  ['[x](#part)', '<a href="/docs/a#part">x</a>'],
  ['[x](../examples/chat/)', '<a href="/docs/examples/chat">x</a>'],
  ['[x](https://example.com/?a&b)', '<a href="https://example.com/?a&amp;b">x</a>'],
  ['[`x`](../src/a.ts)', '<span title="src/a.ts"><code>x</code></span>'],
  ['[x](gone.md)', '<span title="gone.md">x</span>'],
  ['[x](../../outside.md)', '<span title="outside.md">x</span>'],
  ['![A "map"](images/map.png)', '<img src="/image/0" alt="A &quot;map&quot;">'],
  ['![A map](images/gone.png)', 'A map'],
  ['![A map](https://example.com/map.png)', 'A map'],
  ['a <b>c</b> <!-- d -->e', 'a &lt;b&gt;c&lt;/b&gt; e'],
  ['a <script>1<2 <i/x', 'a &lt;script&gt;1&lt;2 &lt;i/x'],
  ['`<a>` &amp; \\*', '<code>&lt;a&gt;</code> &amp; *'],
])('renders %s', (markdown, html) => {
  const files = {
    'docs/b.md': '# B',
    'docs/images/map.png': '',
    'examples/chat/README.md': '# Chat',
    'src/a.ts': '',
  };
  expect(bodyOf(markdown, files)).toBe(`<p>${html}</p>`);
});

it('gives headings the anchors that GitHub does', () => {
  const headings = [
    '`server.ts` & co',
    "An app's [folder](#a)",
    'Limits',
    'Limits',
    'HTTP/2',
    'Größe',
  ];
  const html = bodyOf(headings.map((heading) => `## ${heading}`).join('\n'));
  expect([...html.matchAll(/<h2 id="(.*?)"/g)].map(([, id]) => id)).toEqual([
    'serverts--co',
    'an-apps-folder',
    'limits',
    'limits-1',
    'http2',
    'größe',
  ]);
});

it('highlights with classes, and leaves an unknown language plain', () => {
  expect(bodyOf("```tsx\nconst a = <b>{'<'}</b>;\n```")).toContain(
    '<code><span class="hl-keyword">const</span> a = &lt;<span class="hl-call">b</span>&gt;{<span class="hl-string">&#39;&lt;&#39;</span>}',
  );
  expect(bodyOf('```cobol\nA < B\n\nC\n```')).toContain('<code>A &lt; B\n\nC</code>');
});

it('labels the cells of a table of prose for a phone, and keeps one of figures whole', () => {
  const prose = bodyOf(`| A | B | C |\n|-|-|-|\n| a | b | ${'word '.repeat(12)} |`);
  expect(prose).toMatch(/class="table stacks labelled".*<td data-label="B">b</);
  const figures = bodyOf('| A | B |\n|-|-:|\n| a | 1 |');
  expect(figures).toMatch(/class="table".*<td class="right">1</);
});

const PAGE = '# Café\n\nOne `b`. Two.\n\n## End\n\n```sh\nls\n```\n\n- Three\n- Four\n';

it.each([
  ['UTF-8', PAGE],
  ['a byte-order mark and CRLF', `\ufeff${PAGE.replaceAll('\n', '\r\n')}`],
  ['UTF-16', Buffer.from(`\ufeff${PAGE}`, 'utf16le')],
  ['UTF-16BE', Buffer.from(`\ufeff${PAGE}`, 'utf16le').swap16()],
])('splits a page saved with %s into sections of plain text', (_, page) => {
  expect(manualOf({ 'docs/a.md': page }).pages[0]).toMatchObject({
    summary: 'One b.',
    sections: [
      { depth: 1, id: 'café', heading: 'Café', text: 'One b. Two.' },
      { depth: 2, id: 'end', heading: 'End', text: 'Three Four ls' },
    ],
  });
});

it.each([
  ['Windows-1252', Buffer.from(PAGE, 'latin1')],
  ['UTF-16 and no mark', Buffer.from('# Plain\n', 'utf16le')],
])('names a page saved with %s, instead of garbling it', (_, page) => {
  expect(() => manualOf({ 'docs/a.md': page })).toThrow(/docs\/a\.md .* Save it as UTF-8/);
});

it('names a page with no title, and a README with no table', () => {
  expect(() => manualOf({ 'docs/a.md': 'Text' })).toThrow('docs/a.md must open with a title');
  expect(() => manualOf({ 'README.md': '# Name' })).toThrow('needs a table under "## Manual"');
});
