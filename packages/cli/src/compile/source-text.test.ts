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
  ['with no label as Windows-1252', '', '\xe9\x80', 'é€'],
  ['for one stray byte as UTF-8', '', '\xc3\xa9t\xc3\xa9 \xa9', 'été \ufffd'],
  ['though a pair passes for UTF-8', '', '\xbbGru\xdf\xab', '»Gruß«'],
  ['by its @charset', '@charset "windows-1251";', '\xe4\xe0', 'да'],
  ['by a @charset of several bytes', "@CHARSET 'Shift_JIS';", '\x93\xfa\x96\x7b', '日本'],
  ['with a wrong @charset as Windows-1252', '@charset "utf-8";', '\xe9', 'é'],
  ['with an unknown @charset as Windows-1252', '@charset "klingon";', '\xe9', 'é'],
])('reads a file that is not Unicode %s', (_, head, saved, meant) => {
  expect(decodeSource(Buffer.from(`${head}"${saved}"`, 'latin1'))).toBe(`${head}"${meant}"`);
});

it.each([
  ['Windows-1252', Buffer.from('café au lait', 'latin1')],
  ['unmarked UTF-16 that does not open with ASCII', Buffer.from('да, yes', 'utf16le')],
  ['a WebAssembly module', Buffer.from('\0asm\x01\0\0\0')],
])('refuses %s where it must be exact', (_, bytes) => {
  expect(() => decodeSource(bytes, { fatal: true })).toThrow(TypeError);
});
