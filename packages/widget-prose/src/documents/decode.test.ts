import { expect, it } from 'vitest';
import { decodeDocument } from './decode.js';

const TEXT = '# Café\n\n“Größe” – 5 €\n';
const bytes = (written) => Buffer.from(written, 'latin1');
const utf16 = (text) => Buffer.from(text, 'utf16le');

it.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['a byte-order mark', Buffer.from(`\ufeff${TEXT}`)],
  ['CRLF', Buffer.from(TEXT.replaceAll('\n', '\r\n'))],
  ['CR', Buffer.from(TEXT.replaceAll('\n', '\r'))],
  ['UTF-16LE', utf16(`\ufeff${TEXT}`)],
  ['UTF-16BE', utf16(`\ufeff${TEXT}`).swap16()],
  ['unmarked UTF-16LE', utf16(TEXT)],
  ['unmarked UTF-16BE', utf16(TEXT).swap16()],
  ['Windows-1252', bytes('# Caf\xe9\n\n\x93Gr\xf6\xdfe\x94 \x96 5 \x80\n')],
])('reads %s as the clean file', (_name, file) => {
  expect(decodeDocument(file)).toBe(TEXT);
});

it.each(['# Привет, мир\n', '# 安装\n\n使用一个命令。\n'])('reads unmarked UTF-16 of %j', (text) => {
  expect(decodeDocument(utf16(text))).toBe(text);
});

it('uses a named encoding, or the one that HTML declares', () => {
  expect(decodeDocument(bytes('\xec\xe8\xf0'), { encoding: 'windows-1251' })).toBe('мир');
  const page = '<meta http-equiv=Content-Type content="text/html; charset=koi8-r">';
  expect(decodeDocument(bytes(`${page}\xcd\xc9\xd2`), { format: 'html' })).toBe(`${page}мир`);
  expect(decodeDocument(Buffer.from(`${page}мир`), { format: 'html' })).toBe(`${page}мир`);
});

it.each([
  ['Windows-1251', 'a\n\xec\xe8\xf0'],
  ['Shift JIS', 'a\n\x93\xfa\x96\x7b\x8c\xea'],
  ['GBK', 'a\n\xd6\xd0\xce\xc4'],
  ['Polish', 'a\nZa\xbf\xf3\xb3\xe6'],
  ['Czech', 'a\nP\xf8\xedli\x9a'],
  ['Turkish', 'a\nya\xf0mur'],
  ['damaged UTF-8', 'caf\xc3\xa9\ncaf\xe9'],
])('does not guess at %s', (_name, file) => {
  expect(() => decodeDocument(bytes(file))).toThrow(/^Line 2 is not valid UTF-8\. Save it as UTF-8, or name/);
});

it.each([
  ['%PDF-1.7', /is a PDF/],
  ['PK\x03\x04', /Office document/],
  ['\x7fELF\x02\x01\x01\0\0\0\0', /binary data/],
  ['\xff\xfe\0\0a\0\0\0', /UTF-32/],
  ['\xff\xfea\0b', /not valid utf-16le/],
])('refuses %j', (file, message) => {
  expect(() => decodeDocument(bytes(file))).toThrow(message);
});

it('lets a stray NUL pass', () => {
  expect(decodeDocument(bytes('one\0two'))).toBe('one\0two');
});

it('names an unknown encoding', () => {
  expect(() => decodeDocument(bytes('a'), { encoding: 'klingon' })).toThrow(/"klingon", is unknown/);
});

it.each([[TEXT], [new ArrayBuffer(1)]])('says that %j is not bytes', (wrong) => {
  expect(() => decodeDocument(wrong)).toThrow('as a Uint8Array');
});
