import path from 'node:path';
import {expect, test} from 'vitest';
import {parseFlags} from '../../source/cli/flags.js';
import {invocationOf} from '../../source/cli/invocation.js';

function call(words: string | string[], isTerminal = false) {
	const {paths, flags} = parseFlags(typeof words === 'string' ? words.split(' ') : words);
	return invocationOf(paths, flags, isTerminal);
}

test.each([
	['src', {kind: 'explore', mouse: true}],
	['-d src', {kind: 'explore'}],
	['--at Mesh --no-mouse', {kind: 'explore', at: 'Mesh', mouse: false}],
	['--show Mesh', {kind: 'show', symbol: 'Mesh'}],
	['--check src', {kind: 'check'}],
	['-o api.json', {kind: 'format', formatter: 'json'}],
])('on a terminal, %s means %j', (words, task) => {
	expect(call(words, true).task).toMatchObject(task);
});

test.each([
	['src', 'json'],
	['-d src', 'tree'],
	['--input src', 'json'],
	['--input src --json-output', 'ast'],
	['--input src --output site', 'html'],
	['src -o api.md', 'markdown'],
	['src -o API.HTML', 'html'],
	['-d src -fmarkdown -o api.html', 'markdown'],
	['--formatter=ast', 'ast'],
])('when piped, %s prints %s', (words, formatter) => {
	expect(call(words).task).toMatchObject({kind: 'format', formatter});
});

test('when piped, --at prints the page', () => {
	expect(call('--at Mesh').task).toEqual({kind: 'show', symbol: 'Mesh'});
});

test.each(['-> Vector3', '007', 'a=b', '"quoted" words', 'true'])('the query %s arrives as typed', query => {
	expect(call(['--search', query]).task).toEqual({kind: 'search', query});
});

test('paths come from arguments, -d and --input, and anything may follow --', () => {
	expect(call('1e3 -d b --input c,d --no-cache false -- --odd').inputs).toEqual([
		'1e3',
		'false',
		'--odd',
		'b',
		'c',
		'd',
	]);
});

test('after --input, the output of HTML is a folder', () => {
	expect(call('--input src --output site').output).toEqual({file: path.join('site', 'index.html'), makeFolder: true});
	expect(call('--input src --json-output -o a.json').output).toEqual({file: 'a.json', makeFolder: false});
});

test.each([
	['--shwo Mesh', 'unknown option --shwo'],
	['--check=yes', 'unknown option --check=yes'],
	['--show', '--show needs a value'],
	['--show= src', '--show needs a value'],
	['-f --no-cache', '-f needs a value'],
	['--show A --show B', 'can only be set once'],
	['--show A --check', '--show and --check cannot be used together'],
	['--dialect yui', '--dialect must be auto, short or jsdoc'],
	['-p (', '--pattern: Invalid regular expression'],
])('%s is a wrong call', (words, message) => {
	expect(() => call(words)).toThrow(message);
});
