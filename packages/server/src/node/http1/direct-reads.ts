import { Socket } from 'node:net';
import type { Duplex } from 'node:stream';

/**
 * Emits a socket's chunks whenever its stream would, but without the tick that the stream then
 * schedules to ask for more, which costs a tenth of a small request. A socket reads until it is
 * told to stop. Other streams wait to be asked, so they are left alone.
 */
export function readDirectly(socket: Duplex): void {
  if (!(socket instanceof Socket)) return;
  const { push } = socket;
  socket.push = (chunk: Buffer | null): boolean => {
    const isDue = socket.readableFlowing && !socket.readableLength && !socket.readableEncoding;
    return (isDue && chunk !== null && socket.emit('data', chunk)) || push.call(socket, chunk);
  };
}
