import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { describeInChromium, launchChromium } from '@skerry/testkit';
import fc from 'fast-check';
import { afterAll, beforeAll, expect, it, onTestFinished } from 'vitest';
import { deferred } from './deferred.fixture.ts';
import {
  type Child,
  fillScript,
  h,
  html,
  type Markup,
  type RenderOptions,
  raw,
  Suspense,
} from './index.ts';
import { hostileText } from './parsed.fixture.ts';

const STRICT = "default-src 'none'; img-src 'self'; require-trusted-types-for 'script'; script-src";
const hash = createHash('sha256').update(fillScript).digest('base64');

describeInChromium('in a browser', () => {
  let browser: Awaited<ReturnType<typeof launchChromium>>;
  beforeAll(async () => {
    browser = await launchChromium();
  });
  afterAll(() => browser.close());

  async function visit(
    markup: Markup,
    policy = `${STRICT} 'nonce-abc'`,
    options: RenderOptions = { nonce: 'abc' },
  ) {
    const server = createServer(async ({ url }, response) => {
      if (url !== '/') {
        response
          .setHeader('content-type', 'text/javascript')
          .end(url === '/fill.js' ? fillScript : '');
        return;
      }
      response.writeHead(200, {
        'content-type': 'text/html; charset=utf-8',
        'content-security-policy': policy,
      });
      const body = await markup.toBody({ ...options, reportError() {} });
      for await (const chunk of typeof body === 'string' ? [body] : body) response.write(chunk);
      response.end();
    }).listen(0, '127.0.0.1');
    await once(server, 'listening');
    const page = await browser.newPage();
    onTestFinished(async () => {
      await page.close();
      server.close().closeAllConnections();
    });
    const errors: string[] = [];
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    page.on('pageerror', (error) => errors.push(error.message));
    await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`, {
      waitUntil: 'commit',
    });
    const shown = () =>
      page.evaluate(() => document.querySelector('main')?.innerHTML.replace(/<!--.*?-->/g, ''));
    return { page, errors, shown };
  }

  const inDocument = (...children: Child[]) =>
    h.html(h.head(h.title('Test')), h.body(h.main(children)));

  it.each<[string, string, RenderOptions]>([
    ['a nonce', "'nonce-abc' 'strict-dynamic'", { nonce: 'abc' }],
    ['a hash', `'sha256-${hash}'`, {}],
    ["'self' alone", "'self'", { scriptUrl: '/fill.js' }],
  ])('fills parts in any order under %s', async (_, sources, options) => {
    const [a, b, c, inner] = [deferred(), deferred(), deferred(), deferred()];
    const { page, errors, shown } = await visit(
      inDocument(
        [a, b, c].map(({ promise }) =>
          Suspense({ fallback: h.i('…'), error: 'Failed', children: promise }),
        ),
      ),
      `${STRICT} ${sources}`,
      options,
    );
    await expect.poll(shown).toBe('<i>…</i><i>…</i><i>…</i>');
    c.resolve(
      <b>
        C<Suspense fallback="?">{inner.promise}</Suspense>
      </b>,
    );
    await expect.poll(shown).toBe('<i>…</i><i>…</i><b>C?</b>');
    a.reject(new Error('No data'));
    inner.resolve('</template>');
    await expect.poll(shown).toBe('Failed<i>…</i><b>C&lt;/template&gt;</b>');
    b.resolve('B');
    await page.waitForLoadState('load');
    expect(await shown()).toBe('FailedB<b>C&lt;/template&gt;</b>');
    expect(await page.locator('template').count()).toBe(0);
    expect(errors).toEqual([]);
  });

  it('fills tables, lists, selects, SVG and MathML as if the parts had been there', async () => {
    const gate = deferred();
    const late = (fallback: Child, child: Child) =>
      Suspense({ fallback, children: gate.promise.then(() => child) });
    const content = (put: typeof late) => [
      h.table(h.tbody(put(h.tr(h.td('…')), [h.tr(h.td('a')), h.tr(put(h.td(), h.td('b')))]))),
      h.table(put(h.tr(h.td('…')), h.tr(h.td('implied body')))),
      h.table(put(h.tbody(), h.tbody(h.tr(h.td('own body'))))),
      h.ul(put(h.li('…'), [h.li('a'), h.li('b')])),
      h.select(put(h.option('…'), h.option('a'))),
      h.svg(
        h.title('T'),
        put(h.text('…'), html`<circle r="1"/><linearGradient/>`),
        h.foreignObject(put('…', h.p('a'))),
      ),
      h.math(put(h.mi('…'), h.mn(1)), h.mtext(put('…', h.b('a')))),
      h.p(put('…', h.a({ href: '/' }, 'after'))),
    ];
    const describe = () =>
      [...document.querySelectorAll('main *')].map((node) => [
        node.namespaceURI,
        node.parentElement?.localName,
        node.localName,
        node.textContent,
      ]);
    const whole = await visit(inDocument(content((_, child) => html`${child}`)));
    const streamed = await visit(inDocument(content(late)));
    await expect.poll(streamed.shown).toContain('<p>…</p>');
    gate.resolve(null);
    await Promise.all([
      whole.page.waitForLoadState('load'),
      streamed.page.waitForLoadState('load'),
    ]);
    expect(await streamed.page.evaluate(describe)).toEqual(await whole.page.evaluate(describe));
    expect(streamed.errors).toEqual([]);
  });

  it('fills a page that has no body tag, and runs the scripts of a part', async () => {
    const late = deferred();
    const { page, errors } = await visit(
      html`<!doctype html><title>T</title>${Suspense({ children: late.promise })}`,
    );
    late.resolve([h.main('A'), h.script({ nonce: 'abc' }, raw('document.title += "!"'))]);
    await page.waitForLoadState('load');
    expect([await page.locator('body > main').textContent(), await page.title(), errors]).toEqual([
      'A',
      'T!',
      [],
    ]);
  });

  it('ignores a part that lacks the nonce', async () => {
    const late = deferred();
    const forged = raw('<template data-fill="0">Forged</template><!---->');
    const { page, shown } = await visit(inDocument(Suspense({ children: late.promise }), forged));
    late.resolve('Real');
    await page.waitForLoadState('load');
    expect(await shown()).toMatch(/^Real<template/);
  });

  it('keeps each style value inside its own declaration', async () => {
    const values = [
      ...fc.sample(hostileText, { numRuns: 1500, seed: 1 }),
      'url(a"b);top:0;")',
      '"a";top:0',
      'url("a"");top:0;")',
    ];
    const items = values.flatMap((value) => [
      h.i({ style: { '--a': value, left: 1 } }),
      html`<i style="--a:${value};--b:'${value}';--c:url(/${value});left:1px"></i>`,
    ]);
    const { page } = await visit(inDocument(items), "style-src 'unsafe-inline'");
    await page.waitForLoadState('load');
    const broken = await page.$$eval('i', (all) =>
      all
        .filter(({ style }) => style.left !== '1px' || style.top !== '')
        .map((node) => node.outerHTML),
    );
    expect([await page.locator('i').count(), broken]).toEqual([items.length, []]);
  });
});
