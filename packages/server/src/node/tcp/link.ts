import type { Socket } from 'node:net';
import type { Duplex } from 'node:stream';
import { ServerError } from '../../errors.ts';
import { LONGEST_WAIT } from '../../numeric-options.ts';
import { LINGER_TIME } from '../engine.ts';
import type { Reporter, TcpConnection, TcpLimits, TcpProtocol } from './protocol.ts';

/** Runs a protocol on one connected stream. */
export class Link<State> implements TcpConnection<State> {
  readonly state: Partial<State> = {};
  readonly address: string | undefined;
  readonly socket: Duplex;
  readonly closed: Promise<void>;
  readonly #protocol: TcpProtocol<State>;
  readonly #limits: TcpLimits;
  readonly #report: Reporter;
  readonly #idleTimer: NodeJS.Timeout | undefined;
  readonly #pingTimer: NodeJS.Timeout | undefined;
  /** The `open` or `data` callback that has yet to settle. */
  #busy: Promise<void> | undefined;
  #room: Promise<boolean> | undefined;
  #onRoom: ((isOpen: boolean) => void) | undefined;
  #error: Error | undefined;
  #isClosing = false;

  constructor(socket: Duplex, protocol: TcpProtocol<State>, limits: TcpLimits, report: Reporter) {
    this.socket = socket;
    this.address = (socket as Socket).remoteAddress?.replace(/^::ffff:(?=\d+\.)/, '');
    this.#protocol = protocol;
    this.#limits = limits;
    this.#report = report;
    if (limits.idleTimeout < LONGEST_WAIT) {
      this.#idleTimer = setInterval(() => this.#onIdle(), limits.idleTimeout).unref();
    }
    if (protocol.ping && limits.pingInterval < LONGEST_WAIT) {
      const ping = (): unknown => this.#isClosing || this.#attempt(() => protocol.ping?.(this));
      this.#pingTimer = setInterval(ping, limits.pingInterval).unref();
    }
    this.closed = new Promise((resolve) => socket.once('close', () => resolve(this.#onClose())));
    socket.on('error', (error) => (this.#error ??= error));
    socket.on('drain', () => this.#giveRoom(true));
    // A peer that has only stopped sending still gets the answer to what it sent.
    socket.on('end', () => this.#closeWhenFree());
    socket.on('data', (bytes: Buffer) => {
      if (this.#isClosing) return;
      this.#idleTimer?.refresh();
      this.#pingTimer?.refresh();
      this.#holdInput(this.#attempt(() => protocol.data(this, bytes)));
    });
    this.#holdInput(this.#attempt(() => protocol.open?.(this)));
  }

  send(data: string | Uint8Array): Promise<boolean> {
    const { socket } = this;
    const { sendBuffer } = this.#limits;
    if (socket.writableLength > sendBuffer) {
      const message = `The peer left over ${sendBuffer} bytes unread. Await send, or raise sendBuffer.`;
      this.destroy(new ServerError('SLOW_PEER', message));
    }
    if (!socket.writable) return Promise.resolve(false);
    // A socket counts waiting text in characters, and `sendBuffer` is in bytes.
    if (socket.write(typeof data === 'string' ? Buffer.from(data) : data))
      return Promise.resolve(true);
    return (this.#room ??= new Promise((resolve) => {
      this.#onRoom = resolve;
    }));
  }

  close(): Promise<void> {
    if (!this.#isClosing) {
      this.#isClosing = true;
      this.socket.resume().end(() => {
        // A stream that is ending never says `drain`.
        this.#giveRoom(this.socket.writableFinished);
        if (!this.socket.destroyed) setTimeout(() => this.socket.destroy(), LINGER_TIME).unref();
      });
    }
    // Not `closed`, which waits for the very callback that may be awaiting this.
    if (this.socket.closed) return Promise.resolve();
    return new Promise((resolve) => this.socket.once('close', () => resolve()));
  }

  destroy(error?: Error): void {
    this.#error ??= error;
    this.#isClosing = true;
    this.socket.destroy();
  }

  async shutDown(): Promise<void> {
    if (!this.#isClosing) await this.#attempt(() => this.#protocol.shutdown?.(this));
    await this.#closeWhenFree();
  }

  async #closeWhenFree(): Promise<void> {
    while (this.#busy) await this.#busy;
    this.close();
  }

  #attempt(callback: () => unknown): Promise<void> | undefined {
    const fail = (error: unknown): undefined => {
      this.#report(error);
      this.destroy(error instanceof Error ? error : new Error(String(error)));
    };
    try {
      const result = callback() as Partial<PromiseLike<unknown>> | undefined;
      // By shape: a database library's query is often no `Promise`, and runs only when awaited.
      if (typeof result?.then !== 'function') return undefined;
      return Promise.resolve(result).then(undefined, fail) as Promise<void>;
    } catch (error) {
      return fail(error);
    }
  }

  #holdInput(work: Promise<void> | undefined): void {
    if (!work) return;
    if (!this.#isClosing) this.socket.pause();
    this.#busy = work.then(() => {
      this.#busy = undefined;
      this.#idleTimer?.refresh();
      this.socket.resume();
    });
  }

  #onIdle(): void {
    // While a callback holds the input, the silence is ours, unless it waits for the peer to read.
    if (this.#busy && !this.#room) return;
    const message = `Nothing came from the peer for ${this.#limits.idleTimeout} ms.`;
    this.destroy(new ServerError('IDLE_TIMEOUT', message));
  }

  #giveRoom(isOpen: boolean): void {
    this.#onRoom?.(isOpen);
    this.#room = this.#onRoom = undefined;
  }

  async #onClose(): Promise<void> {
    this.#isClosing = true;
    clearInterval(this.#idleTimer);
    clearInterval(this.#pingTimer);
    this.#giveRoom(false);
    await this.#busy;
    await this.#attempt(() => this.#protocol.close?.(this, this.#error));
  }
}
