import { charsetOf, essenceOf } from '../http/media-type.ts';
import { ClientError } from './client-error.ts';

/** On Node, a request that has been collected no longer passes its signal on to its reply. */
const requestsOfStreams = /* @__PURE__ */ new WeakMap<ReadableStream, Request>();

async function readData(request: Request, response: Response, stated: string): Promise<unknown> {
  const type = essenceOf(stated);
  if (type === 'text/event-stream') {
    if (response.body) requestsOfStreams.set(response.body, request);
    return undefined;
  }
  const bytes = await response.arrayBuffer();
  if (type.startsWith('text/')) {
    const decoder = new TextDecoder(charsetOf(stated));
    // Without `stream`, some Node versions read Windows-1252 as Latin-1 and lose its € and quotes.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  }
  if (bytes.byteLength === 0) return undefined;
  if (!/[/+]json$/.test(type)) return new Blob([bytes], { type });
  try {
    return JSON.parse(new TextDecoder().decode(bytes));
  } catch (cause) {
    const call = `${request.method} ${new URL(request.url).pathname}`;
    const message = `${call} answered ${response.status} as ${type}, but not with JSON. Check the server and any proxy before it.`;
    throw new ClientError('MALFORMED_REPLY', message, { cause });
  }
}

export async function readResult(request: Request, response: Response): Promise<object> {
  const { status, ok, headers } = response;
  const type = headers.get('content-type') ?? '';
  const data = await readData(request, response, type);
  const problem = essenceOf(type) === 'application/problem+json' ? data : undefined;
  return { status, ok, data, problem, headers, response };
}
