import type { Duplex } from 'node:stream';
import type { HttpError } from '../../errors.ts';
import { Reply } from '../../http/reply.ts';
import { LINGER_TIME, type Site } from '../engine.ts';
import { headersTooSlow, malformed } from '../refusals.ts';
import { RequestBody } from '../request-body.ts';
import { checkHost } from '../request-rules.ts';
import { BodyDecoder } from './body-decoder.ts';
import { CR, LF } from './characters.ts';
import { readDirectly } from './direct-reads.ts';
import { type Afterwards, Http1Exchange } from './http1-exchange.ts';
import { refusalMessage } from './reply-head.ts';
import { RequestHead } from './request-head.ts';

/** How much of the requests behind the current one is held before the socket is paused. */
const MAX_BACKLOG = 64 * 1024;
const NO_INPUT = /* @__PURE__ */ Buffer.alloc(0);

/** What the connections of one engine have in common. */
export interface Pool {
  readonly site: Site;
  readonly connections: Set<Connection>;
  /** A coarse clock in milliseconds, so that no request has to read the time or set a timer. */
  now: number;
  isDraining: boolean;
}

/**
 * One HTTP/1.1 connection. It handles a request at a time, which keeps pipelined replies in order:
 *
 *     head → exchange (its body arrives meanwhile) → rest of the body → idle → head …
 *
 * From any of these it may go to `closing`, in which input is dropped until the client closes too.
 */
export class Connection {
  private readonly socket: Duplex;
  private readonly pool: Pool;
  private input: Buffer = NO_INPUT;
  private at = 0;
  /** The head that has begun to arrive. */
  private head: RequestHead | undefined;
  private exchange: Http1Exchange | undefined;
  private receiving:
    | { decoder: BodyDecoder; body: RequestBody; exchange: Http1Exchange }
    | undefined;
  /** The last valid `Host`. A client sends the same one each time, so it is checked once. */
  private knownHost: string | undefined;
  private deadline: number;
  private isAdvancing = false;
  private isPaused = false;
  private isClosing = false;
  private hasPeerEnded = false;
  private readonly listeners = {
    data: (chunk: Buffer) => this.onData(chunk),
    drain: () => this.onDrain(),
    end: () => this.onEnd(),
    close: () => this.onClose(),
  };

  constructor(socket: Duplex, pool: Pool) {
    this.socket = socket;
    this.pool = pool;
    this.deadline = pool.now + pool.site.limits.headerTimeout;
    pool.connections.add(this);
    for (const [event, listener] of Object.entries(this.listeners)) socket.on(event, listener);
    readDirectly(socket);
  }

  /** Called by the engine's clock. */
  checkDeadline(now: number): void {
    if (now < this.deadline) return;
    const awaitsHead = this.head !== undefined || this.knownHost === undefined;
    // An idle connection closes silently: a client could take a 408 for its next request's answer.
    if (!awaitsHead || this.isClosing || this.socket.writableNeedDrain) this.socket.destroy();
    else this.refuse(headersTooSlow(this.pool.site.limits.headerTimeout));
  }

  closeIfIdle(): void {
    if (this.exchange || this.head || this.isClosing || this.at < this.input.length) return;
    if (this.socket.writableLength === 0 && !this.receiving) this.socket.destroy();
    else if (!this.receiving?.body.isBeingRead) this.close();
  }

  private onData(chunk: Buffer): void {
    if (this.isClosing) return;
    const { input, at } = this;
    this.input = at === input.length ? chunk : Buffer.concat([input.subarray(at), chunk]);
    this.at = 0;
    // Scanning a long line anew for each byte that trickles in would take quadratic time.
    const isSameLine = this.head !== undefined && !chunk.includes(LF);
    if (!isSameLine || this.input.length >= this.pool.site.limits.headerSize) this.advance();
  }

  private onDrain(): void {
    if (this.exchange || this.head || this.isClosing) return;
    this.awaitClient();
    this.advance();
  }

  /** Leaving looks the same as shutting only the sending side, so the signal fires and the reply is still tried. */
  private onEnd(): void {
    this.hasPeerEnded = true;
    if (this.isClosing) return;
    this.deadline = this.pool.now + this.pool.site.limits.sendTimeout;
    this.advance();
    this.exchange?.abort(false);
  }

  private onClose(): void {
    this.isClosing = true;
    this.pool.connections.delete(this);
    this.receiving?.body.cutShort();
    this.exchange?.abort(true);
  }

  /** Does all that the input allows. Replies that need no waiting leave in one write. */
  private advance(): void {
    if (this.isAdvancing) return;
    this.isAdvancing = true;
    const { socket } = this;
    let isCorked = false;
    try {
      while (this.at < this.input.length && !this.isClosing) {
        if (this.receiving) {
          this.receive();
          continue;
        }
        if (this.exchange || socket.writableNeedDrain) break;
        const exchange = this.readRequest();
        if (exchange === undefined) break;
        if (!isCorked && this.at < this.input.length) {
          isCorked = true;
          socket.cork();
        }
        this.dispatch(exchange);
      }
    } catch (error) {
      this.refuse(error as HttpError);
    }
    if (isCorked) socket.uncork();
    this.isAdvancing = false;
    if (this.at === this.input.length) {
      this.input = NO_INPUT;
      this.at = 0;
    }
    if (this.hasPeerEnded) this.windDown();
    else if (this.isPaused || this.at < this.input.length) this.updateFlow();
  }

  private windDown(): void {
    this.receiving?.body.cutShort();
    if (this.exchange || this.isClosing || this.socket.writableNeedDrain) return;
    if (this.head) this.refuse(malformed('The connection closed before the headers ended.'));
    else this.close();
  }

  private updateFlow(): void {
    const hasBacklog = this.head === undefined && this.input.length - this.at > MAX_BACKLOG;
    const pause = !this.isClosing && (hasBacklog || this.receiving?.body.isFull === true);
    if (pause === this.isPaused) return;
    this.isPaused = pause;
    if (pause) this.socket.pause();
    else this.socket.resume();
  }

  private readRequest(): Http1Exchange | undefined {
    const { input, pool } = this;
    const { limits, host } = pool.site;
    if (this.head === undefined && input[this.at] === CR && !this.skipEmptyLines())
      return undefined;
    const head = this.head ?? new RequestHead();
    const end = head.parse(input, this.at, limits.headerSize);
    if (end === -1) {
      const isFirst = this.knownHost === undefined;
      if (this.head === undefined && !isFirst) this.deadline = pool.now + limits.headerTimeout;
      this.head = head;
      return undefined;
    }
    this.head = undefined;
    this.at = end;
    if (head.host !== this.knownHost) {
      checkHost(head.host);
      this.knownHost = head.host;
    }
    const exchange = new Http1Exchange(head, this.socket, host);
    if (head.isChunked || head.contentLength > 0) this.beginBody(exchange);
    return exchange;
  }

  /** RFC 9112 (2.2) allows empty lines before a request. False when the input ends in them. */
  private skipEmptyLines(): boolean {
    const { input } = this;
    while (input[this.at] === CR && input[this.at + 1] === LF) this.at += 2;
    return this.at + (input[this.at] === CR ? 1 : 0) < input.length;
  }

  private beginBody(exchange: Http1Exchange): void {
    const { contentLength, expectsContinue } = exchange.head;
    const { input, at, socket } = this;
    if (contentLength > 0 && at + contentLength <= input.length) {
      this.at += contentLength;
      exchange.body = input.subarray(at, this.at);
      return;
    }
    const { headerSize, bodyTimeout } = this.pool.site.limits;
    const body = new RequestBody({
      invite: expectsContinue ? () => socket.write('HTTP/1.1 100 Continue\r\n\r\n') : undefined,
      length: contentLength === -1 ? undefined : contentLength,
      timeout: bodyTimeout,
      onFlow: () => this.updateFlow(),
    });
    exchange.body = body;
    this.receiving = { decoder: new BodyDecoder(contentLength, headerSize), body, exchange };
    // Before the app sees the request, so that framing which is already wrong never reaches it.
    this.receive();
  }

  private receive(): void {
    const { decoder, body, exchange } = this.receiving as NonNullable<Connection['receiving']>;
    const parts: Buffer[] = [];
    this.at = decoder.decode(this.input, this.at, parts);
    if (parts.length > 0)
      body.push(parts.length === 1 ? (parts[0] as Buffer) : Buffer.concat(parts));
    if (decoder.isDone) {
      this.receiving = undefined;
      exchange.trailers = decoder.trailers;
      body.end();
    }
    if (this.exchange || exchange.outcome === undefined) return;
    // The reply has gone already.
    if (body.isLost || (decoder.isDone && this.pool.isDraining)) this.close();
    else if (decoder.isDone || body.isBeingRead) this.awaitClient();
  }

  private dispatch(exchange: Http1Exchange): void {
    this.exchange = exchange;
    if (this.hasPeerEnded) exchange.abort(false);
    else this.deadline = Number.POSITIVE_INFINITY;
    const reply = this.pool.site.app.dispatch(exchange);
    if (reply instanceof Reply) this.respond(exchange, reply);
    else reply.then((settled) => this.respond(exchange, settled));
  }

  private respond(exchange: Http1Exchange, reply: Reply): void {
    if (exchange.closed) exchange.finish(reply);
    else if (reply.takeover !== undefined && exchange.upgradable) this.handOver(exchange, reply);
    else this.send(exchange, reply);
  }

  private send(exchange: Http1Exchange, reply: Reply): void {
    const { body, head } = exchange;
    const keepAlive =
      (!(body instanceof RequestBody) || body.allowsKeepAlive(reply)) &&
      head.keepAlive &&
      // What follows a refused upgrade this early was meant for the other protocol.
      !(head.wantsUpgrade && !this.receiving && this.at < this.input.length) &&
      !reply.close &&
      !this.pool.isDraining;
    const afterwards = exchange.send(reply, keepAlive, this.pool.site.limits.sendTimeout);
    if (typeof afterwards === 'string') {
      this.complete(exchange, reply, afterwards);
      return;
    }
    // A stream watches its own progress.
    this.deadline = Number.POSITIVE_INFINITY;
    afterwards.then((settled) => this.complete(exchange, reply, settled));
  }

  private complete(exchange: Http1Exchange, reply: Reply, afterwards: Afterwards): void {
    this.exchange = undefined;
    const body = this.receiving?.body;
    body?.release();
    if (afterwards === 'cut') exchange.abort(true);
    exchange.finish(reply);
    if (afterwards === 'cut') this.socket.destroy();
    else if (afterwards === 'close' || this.pool.isDraining || body?.isLost) this.close();
    else {
      this.awaitClient();
      if (this.at < this.input.length || this.hasPeerEnded) this.advance();
    }
  }

  private awaitClient(): void {
    const { limits } = this.pool.site;
    let wait = this.receiving ? limits.bodyTimeout : limits.idleTimeout;
    if (this.socket.writableLength > 0) wait = Math.max(wait, limits.sendTimeout);
    this.deadline = this.pool.now + wait;
  }

  // @onlyWith takeover Reply
  private handOver(exchange: Http1Exchange, reply: Reply): void {
    const { socket } = this;
    for (const [event, listener] of Object.entries(this.listeners)) socket.off(event, listener);
    this.pool.connections.delete(this);
    this.exchange = undefined;
    if (this.isPaused) socket.resume();
    if (this.at < this.input.length) socket.unshift(this.input.subarray(this.at));
    this.at = this.input.length;
    this.isClosing = true;
    this.isPaused = false;
    exchange.handOver(reply);
  }

  /** Answers input that cannot be read. After that, nothing on the connection can be trusted. */
  private refuse(error: HttpError): void {
    const { receiving } = this;
    receiving?.body.fail(error);
    if (receiving && this.exchange) {
      // The app has this request, and its answer is the last.
      this.at = this.input.length;
      this.isClosing = true;
      return;
    }
    if (receiving?.exchange.outcome === undefined) this.socket.write(refusalMessage(error));
    this.close();
  }

  private close(): void {
    this.isClosing = true;
    this.at = this.input.length;
    this.receiving?.body.cutShort();
    this.updateFlow();
    this.deadline = this.pool.now + this.pool.site.limits.sendTimeout;
    this.socket.end(() => {
      this.deadline = this.pool.now + LINGER_TIME;
    });
  }
}
