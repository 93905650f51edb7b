import { expect, it } from 'vitest';
import { decodeSource } from './source-text.ts';

const text = 'q::before { content: "é€" }\r\n';

it.each([
  ['UTF-8', Buffer.from(text)],
  ['UTF-8 with a mark', Buffer.from(`\ufeff${text}`)],
  ['UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['UTF-16 with no mark', Buffer.from(text, 'utf16le')],
  ['big-endian UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
  ['big-endian UTF-16 with no mark', Buffer.from(text, 'utf16le').swap16()],
])('reads %s', (_, bytes) => {
  expect(decodeSource(bytes, { fatal: true })).toBe(text);
});

it.each([
  ['Windows-1252', Buffer.from('café au lait', 'latin1')],
  ['unmarked UTF-16 that does not open with ASCII', Buffer.from('да, yes', 'utf16le')],
  ['a WebAssembly module', Buffer.from('\0asm\x01\0\0\0')],
])('refuses %s where it must be exact', (_, bytes) => {
  expect(() => decodeSource(bytes, { fatal: true })).toThrow(TypeError);
});
