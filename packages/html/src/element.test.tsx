import { describe, expect, it } from 'vitest';
import { type Child, h, html, raw, render, renderSync, withHead } from './index.ts';
import { codeOf, first } from './parsed.fixture.ts';

describe('elements', () => {
  it('are the same from all three front ends', () => {
    const expected = '<p class="a"><b>1 &lt; 2</b><br>3</p>';
    expect(
      `${(
        <p class="a">
          <b>{'1 < 2'}</b>
          <br />
          {3}
        </p>
      )}`,
    ).toBe(expected);
    expect(`${h.p({ class: 'a' }, h.b('1 < 2'), h.br(), 3)}`).toBe(expected);
    expect(`${html`<p class=${'a'}>${h.b('1 < 2')}${<br />}${3}</p>`}`).toBe(expected);
  });

  it('render every kind of child, again and again', () => {
    const markup = h.p([
      0,
      1n,
      null,
      undefined,
      true,
      false,
      ['a', new Set(['b'])],
      ['c'].values(),
    ]);
    expect([`${markup}`, `${markup}`]).toEqual(['<p>01abc</p>', '<p>01abc</p>']);
  });

  it('write each kind of attribute value', () => {
    const input = (
      <input
        key="k"
        required
        disabled={false}
        value={0}
        id={null}
        aria-invalid={false}
        draggable
        data-at={new Date(0)}
        className={['a', false, { b: true, c: false }]}
      />
    );
    expect(`${input}`).toBe(
      '<input required value="0" aria-invalid="false" draggable="true" data-at="1970-01-01T00:00:00.000Z" class="a b">',
    );
  });

  it('write a style object', () => {
    const font = '"A; B", serif';
    const style = {
      marginTop: 2,
      top: 0,
      lineHeight: 1.5,
      border: 1,
      '--myGap': 3,
      WebkitLineClamp: 2,
      font,
      color: null,
      background: 'url(data:image/png;base64,AA==)',
    };
    expect(first(<p style={style} />).attributes.style).toBe(
      `margin-top:2px;top:0;line-height:1.5;border:1px;--myGap:3;-webkit-line-clamp:2;font:${font};background:url(data:image/png;base64,AA==)`,
    );
  });

  it('keep a style value that is written over several lines', () => {
    expect(first(<p style={{ gridTemplateAreas: '"a b"\n  "c d"' }} />).attributes.style).toBe(
      'grid-template-areas:"a b"   "c d"',
    );
  });

  it('refuse what has no meaning in HTML', () => {
    expect(codeOf(() => h('br' as 'p', 'text'))).toBe('INVALID_CHILD');
    expect(codeOf(() => h.p(new Date() as never))).toBe('INVALID_CHILD');
    expect(codeOf(() => h.p({ title: {} as never }))).toBe('INVALID_ATTRIBUTE_VALUE');
    expect(codeOf(() => h(undefined as never))).toBe('INVALID_TAG');
    expect(codeOf(() => h.p(Promise.resolve('a')))).toBe('NOT_SYNCHRONOUS');
  });
});

describe('documents', () => {
  const Layout = ({ children }: { children: Child }) => <html lang="en">{children}</html>;

  it('get one doctype', async () => {
    expect(await render(<Layout>{Promise.resolve('a')}</Layout>)).toBe(
      '<!doctype html><html lang="en">a</html>',
    );
    expect(renderSync([raw('<!DOCTYPE html>'), h.html()])).toBe('<!DOCTYPE html><html></html>');
    expect(renderSync(html`\n<!-- a --><HTML></HTML>`)).toBe(
      '<!doctype html>\n<!-- a --><HTML></HTML>',
    );
  });

  it('can be told from fragments without waiting', () => {
    const never = new Promise<never>(() => {});
    const documents = [
      <Layout key="">{never}</Layout>,
      html` ${h.html(never)}`,
      raw('<!doctype html>'),
      h.html({ lang: 'en' }, never),
    ];
    expect(documents.map((markup) => markup.isDocument)).toEqual([true, true, true, true]);
    const fragments = [h.p(never), raw('<html-view>'), html`${'<html>'}`, raw('<!-- a'), raw('')];
    expect(fragments.filter((markup) => markup.isDocument)).toEqual([]);
  });

  it.each([
    [
      h.html(h.head(h.script(raw('"</head>"'))), h.body()),
      '<html><head><script>"</head>"</script><base></head><body></body></html>',
    ],
    [h.html(h.body('a')), '<html><base><body>a</body></html>'],
    [
      h.html(Promise.resolve(h.head(h.title(Promise.resolve('a'))))),
      '<html><head><title>a</title><base></head></html>',
    ],
  ])('take more tags in their head', async (document, expected) => {
    expect(await render(withHead(document, h.base()))).toBe(`<!doctype html>${expected}`);
  });

  it('give up their title for one that is added', () => {
    const document = h.html(
      h.head(h.script(raw('"<title>"')), h.title('Old')),
      h.body(h.svg(h.title('Icon'))),
    );
    expect(`${withHead(document, [h.base(), h.title('New')])}`).toBe(
      '<!doctype html><html><head><script>"<title>"</script><base><title>New</title></head><body><svg><title>Icon</title></svg></body></html>',
    );
  });
});
