import { afterAll, beforeAll, expect, it } from 'vitest';
import { describeInChromium, launchChromium } from './chromium.ts';
import { auditPage } from './page-audit.ts';
import { watchPage } from './page-errors.ts';
import { servePages } from './page-server.fixture.ts';

describeInChromium('the audit of a page under a strict policy', () => {
  let browser;
  beforeAll(async () => {
    browser = await launchChromium();
  });
  afterAll(() => browser.close());

  async function open(body, files = {}) {
    const { url } = await servePages({
      '/': `<!doctype html><html lang="en"><title>A page</title><link rel="stylesheet" href="/s.css"><main><h1>A page</h1>${body}</main>`,
      '/s.css': '',
      ...files,
    });
    const page = await browser.newPage();
    const errors = watchPage(page);
    await page.goto(url);
    return { page, errors, url };
  }

  it('finds nothing in a sound page, and leaves it at its size', async () => {
    const { page, errors } = await open('<p>Text</p>');
    const size = page.viewportSize();
    expect([await auditPage(page), errors, page.viewportSize()]).toEqual([[], [], size]);
  });

  it('finds what is wrong only in light, only in dark, or only on a phone', async () => {
    const { page } = await open(
      '<p id="day">Text</p><p id="night">Text</p><button>Go</button><hr>',
      {
        '/s.css': `@media (prefers-color-scheme: light) { #day { color: #ddd } }
        @media (prefers-color-scheme: dark) { #night { color: #ddd } }
        @media (width < 400px) { hr { width: 500px } h1 { overflow: auto; width: 20px } }`,
      },
    );
    expect(await auditPage(page)).toEqual([
      expect.stringMatching(/^light: color-contrast at #day/),
      expect.stringMatching(/^dark: color-contrast at #night/),
      expect.stringMatching(/^phone: scrollable-region-focusable at h1/),
      expect.stringMatching(/^phone: scrolls sideways by \d+ px/),
    ]);
    expect(await auditPage(page, { colours: false })).toEqual([
      expect.stringMatching(/^phone: scrollable/),
      expect.stringMatching(/^phone: scrolls/),
    ]);
  });

  it('hears console errors, uncaught errors, breaches of the policy and failed requests', async () => {
    const { errors, url } = await open(
      '<script src="/a.js"></script><img src="/gone.png" alt=""><p style="color: red">Text</p>',
      {
        '/a.js': `console.log('fine'); console.error('bad'); fetch('/cut').catch(() => {}); throw new Error('worse');`,
        '/cut': (response) => response.destroy(),
      },
    );
    await expect
      .poll(() => errors.toSorted())
      .toEqual([
        `404: ${url}/gone.png`,
        expect.stringMatching(/^console: .*Content Security Policy/),
        'console: bad',
        expect.stringMatching(/^net::ERR_\w+: .*\/cut$/),
        'uncaught: worse',
      ]);
  });
});
