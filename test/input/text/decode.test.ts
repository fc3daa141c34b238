import {expect, test} from 'vitest';
import {decode} from '../../../source/input/text/decode.js';

const text = '/** Café “crème” costs 3 €. */\nexport const price = 3;\n';
const littleEndian = (value: string) => Buffer.from(value, 'utf16le');
const bigEndian = (value: string) => littleEndian(value).swap16();

test.each([
	['UTF-8', Buffer.from(text)],
	['UTF-8 with a mark', Buffer.from(`\uFEFF${text}`)],
	['UTF-16LE with a mark', littleEndian(`\uFEFF${text}`)],
	['UTF-16BE with a mark', bigEndian(`\uFEFF${text}`)],
	['CRLF', Buffer.from(text.replaceAll('\n', '\r\n'))],
	['bare CR', Buffer.from(text.replaceAll('\n', '\r'))],
	['UTF-16 with CRLF', littleEndian(`\uFEFF${text.replaceAll('\n', '\r\n')}`)],
])('%s gives the clean text with no guess', (_, bytes) => {
	expect(decode(bytes)).toEqual({text});
});

test.each([
	['UTF-16LE', littleEndian(text)],
	['UTF-16BE', bigEndian(text)],
])('%s with no mark is read, as a guess', (encoding, bytes) => {
	expect(decode(bytes)).toEqual({text, guess: {encoding, line: 1}});
});

test('Windows-1252 is read as a guess, at the line of its first odd byte', () => {
	const bytes = Buffer.from(
		'\r\n/** Caf\xe9 \x93cr\xe8me\x94 costs 3 \x80. */\r\nexport const price = 3;\r\n',
		'latin1',
	);
	expect(decode(bytes)).toEqual({text: `\n${text}`, guess: {encoding: 'Windows-1252', line: 2}});
});

test('UTF-8 that was cut in the middle of a character stays UTF-8', () => {
	const decoded = decode(Buffer.from('// 日本語').subarray(0, -1));
	expect(decoded).toEqual({text: '// 日本\uFFFD', guess: {encoding: 'UTF-8 with damaged bytes', line: 1}});
});

test('a NUL in a string does not make a file binary', () => {
	const source = "export const separator = '\0';\n";
	expect(decode(Buffer.from(source))).toEqual({text: source});
});

test.each([
	['every byte in turn', Buffer.from(Array.from({length: 2048}, (_, index) => index % 256))],
	['only zeros', Buffer.alloc(100)],
	['the start of a PNG', Buffer.from('89504e470d0a1a0a0000000d49484452000000100000001008060000001ff3ff61', 'hex')],
])('%s is binary', (_, bytes) => {
	expect(decode(bytes)).toBeUndefined();
});

test('an empty file is empty text', () => {
	expect(decode(Buffer.alloc(0))).toEqual({text: ''});
});
