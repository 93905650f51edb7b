import { auditPage, describeInChromium } from '@skerry/testkit';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { startDashboard } from '../testing/dashboard.fixture.ts';
import { answersSuite, endpointSettings } from './answers.suite.ts';
import { startFakeEndpoint } from './endpoint/fake-endpoint.fixture.ts';
import { startFakeHub } from './local-model/fake-hub.fixture.ts';
import { postQuestion, useChatPage } from './page.fixture.ts';

describeInChromium('the chat', () => {
  const open = useChatPage();

  describe('with no network and no language model', () => {
    let hub;
    let dashboard;

    beforeAll(async () => {
      hub = await startFakeHub((_, response) => response.destroy());
      const env = { CHAT_LOCAL_MODEL: '', HF_ENDPOINT: hub.url, CHAT_QUESTIONS_PER_MINUTE: '8' };
      dashboard = await startDashboard({ source: 'none', env });
    });
    afterAll(() => Promise.all([dashboard?.close(), hub?.close()]));

    it('shows the passages that keywords find, and says why', async () => {
      const { page, errors, turn, answered } = await open(dashboard.url);
      expect(await auditPage(page)).toEqual([]);
      expect(hub.requests).toEqual([]);
      await page.getByRole('button', { name: 'Where is it hottest right now?' }).click();
      await answered();
      expect(await turn.locator('.notice').textContent()).toContain(
        'could not be downloaded. Only keywords',
      );
      expect(await turn.locator('.chat-ending').textContent()).toContain('No language model');
      expect(await turn.locator('li').first().textContent()).toMatch(
        /^1Air temperature nowSample dataIt is \d+\.\d °C/,
      );
      expect(await page.locator('#chat-status').textContent()).toContain('No language model');
      expect(await auditPage(page)).toEqual([]);

      await page.getByRole('link', { name: 'documents' }).click();
      await page.getByRole('link', { name: 'The monsoons' }).click();
      expect(await page.locator('.document').textContent()).toContain('December to early March');
      expect(errors).toEqual([]);
    });

    it('serves only the documents that it has read', async () => {
      const status = async (name) =>
        (await fetch(`${dashboard.url}/chat/documents/${name}`)).status;
      expect(await Promise.all(['psi.md', 'nope.md', '..%2Fpackage.json'].map(status))).toEqual([
        200, 404, 404,
      ]);
    });

    it('refuses questions beyond its limits, and the page says so', async () => {
      const { page, turn, type, answered } = await open(dashboard.url);
      const post = (body, type?) => postQuestion(dashboard.url, body, type);
      const long = await post({ question: 'a'.repeat(501) });
      expect((await long.json()).errors[0].message).toBe('Keep the question to 500 characters.');
      const history = Array(5).fill({ question: 'a', answer: 'b' });
      expect((await post({ question: 'a', history })).status).toBe(422);
      expect((await post({ question: 'a' }, 'text/plain')).status).toBe(415);
      for (let count = 0; count < 8; count++) await post({});

      const form = { method: 'POST', body: new URLSearchParams({ question: 'haze' }) };
      expect((await fetch(`${dashboard.url}/chat`, form)).status).toBe(429);
      await type('haze');
      await answered();
      expect(await turn.textContent()).toMatch(/Too many requests. Try again in \d+ s/);

      await page.context().setOffline(true);
      await type('haze');
      await answered(2);
      expect(await turn.textContent()).toContain('The connection to the dashboard was lost');
    });
  });

  describe('with a language model', () => {
    let endpoint;
    let dashboard;

    beforeAll(async () => {
      endpoint = await startFakeEndpoint();
      dashboard = await startDashboard({ env: endpointSettings(endpoint) });
    });
    afterAll(() => Promise.all([dashboard?.close(), endpoint?.close()]));

    answersSuite(open, () => ({ dashboard, endpoint }));
  });
});
