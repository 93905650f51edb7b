import type { Duplex } from 'node:stream';
import type { WebSocket } from 'ws';
import { after } from '../../numeric-options.ts';
import type { Broadcast } from '../../realtime/subscriber.ts';
import { Session, type SessionSetUp } from '../../realtime/websocket/session.ts';
import type { CloseInfo } from '../../realtime/websocket/socket-types.ts';
import { toFrame, writeSoon } from './broadcast.ts';

/** The codes that `ws` closes with for faults other than a broken frame (1002). */
const FAULT_CODES: Record<string, number> = {
  WS_ERR_INVALID_UTF8: 1007,
  WS_ERR_TOO_MANY_BUFFERED_PARTS: 1008,
  WS_ERR_UNSUPPORTED_MESSAGE_LENGTH: 1009,
  WS_ERR_UNSUPPORTED_DATA_PAYLOAD_LENGTH: 1009,
};

/** A socket whose frames `ws` reads and writes. */
export class WsSession extends Session {
  readonly #ws: WebSocket;
  readonly #connection: Duplex;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #isAlive = true;
  /** Why this side ended it. `ws` knows only what the peer's close frame said. */
  #cause: CloseInfo | undefined;

  constructor(ws: WebSocket, connection: Duplex, setUp: SessionSetUp) {
    super(setUp);
    this.#ws = ws;
    this.#connection = connection;
  }

  start(closing: AbortSignal | undefined): void {
    const ws = this.#ws;
    const shutDown = (): void => this.onShutdown();
    ws.on('message', (data: Buffer, isBinary) => this.onMessage(isBinary ? data : data.toString()));
    ws.on('ping', (data) => this.onPing(() => ws.pong(data)));
    ws.on('pong', () => this.#rest());
    ws.on('error', ({ code = '', message }: NodeJS.ErrnoException) => {
      this.#cause ??= { code: FAULT_CODES[code] ?? 1002, reason: message };
    });
    ws.on('close', (code, reason) => {
      clearTimeout(this.#timer);
      closing?.removeEventListener('abort', shutDown);
      this.onClose(this.#cause ?? { code, reason: reason.toString() });
    });
    this.#connection.on('drain', () => this.onDrain());
    // A peer in the middle of a long message cannot get its pong out any sooner.
    this.#connection.on('data', () => {
      this.#isAlive = true;
    });
    this.#rest();
    this.onOpen();
    if (closing?.aborted) shutDown();
    else closing?.addEventListener('abort', shutDown);
  }

  get isOpen(): boolean {
    return this.#ws.readyState === this.#ws.OPEN;
  }

  get buffered(): number {
    return this.#connection.writableLength;
  }

  protected get isFull(): boolean {
    return this.#connection.writableNeedDrain;
  }

  /** Without compression `ws` queues nothing itself, so writing past it keeps the order. */
  deliver(broadcast: Broadcast): void {
    if (!this.takesMore()) return;
    writeSoon(this.#connection, (broadcast.frame ??= toFrame(broadcast.message.data)));
  }

  protected write(data: string | Uint8Array): void {
    // A socket counts waiting text in characters, and `maxBuffered` is in bytes.
    if (typeof data === 'string' && Buffer.byteLength(data) > data.length)
      this.#ws.send(Buffer.from(data), { binary: false });
    else this.#ws.send(data);
  }

  protected writeClose(code: number, reason: string): void {
    this.#cause ??= { code, reason };
    this.#ws.close(code, reason);
  }

  protected hold(isHeld: boolean): void {
    if (isHeld === this.#ws.isPaused) return;
    this.#isAlive = true;
    if (isHeld) this.#ws.pause();
    else this.#ws.resume();
  }

  protected drop(reason: string): void {
    this.#cause ??= { code: 1006, reason };
    this.#ws.terminate();
  }

  #rest(): void {
    clearTimeout(this.#timer);
    this.#timer = after(this.limits.pingInterval, () => this.#probe());
  }

  #probe(): void {
    if (!this.isOpen) return;
    const { pingTimeout } = this.limits;
    this.#isAlive = false;
    this.#ws.ping();
    // The verdict waits for a turn of I/O, so that no peer is blamed for a blocked event loop.
    this.#timer = after(pingTimeout, () =>
      setImmediate(() => {
        if (!this.isOpen) return;
        if (this.#isAlive || this.#ws.isPaused) this.#rest();
        else this.drop(`The peer did not answer a ping within ${pingTimeout} ms.`);
      }),
    );
  }
}
