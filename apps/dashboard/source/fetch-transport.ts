import { MAX_BODY, TIMEOUT, type Transport } from './transport.ts';

async function readText({ body }: Response): Promise<string> {
  const decoder = new TextDecoder();
  let text = '';
  let size = 0;
  for await (const chunk of body ?? []) {
    size += chunk.length;
    if (size > MAX_BODY) throw Object.assign(new Error(), { code: 'RESPONSE_TOO_LARGE' });
    text += decoder.decode(chunk, { stream: true });
  }
  return text + decoder.decode();
}

export const fetchTransport: Transport = async (url, headers, signal) => {
  // Node 20 collects an `AbortSignal.timeout` that only `AbortSignal.any` holds, and it never fires.
  const late = new AbortController();
  const timer = setTimeout(() => late.abort(new DOMException('', 'TimeoutError')), TIMEOUT);
  try {
    const response = await fetch(url, {
      headers,
      redirect: 'manual',
      signal: AbortSignal.any([signal, late.signal]),
    });
    return { status: response.status, text: await readText(response) };
  } finally {
    clearTimeout(timer);
  }
};
