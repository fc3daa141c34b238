import {expect, test} from 'vitest';
import {editorCommand} from '../../../source/explorer/effects/editor.js';

test.each([
	['vi', ['vi', '+7', '/a b.js']],
	['nano', ['nano', '+7', '/a b.js']],
	['emacs -nw', ['emacs', '-nw', '+7', '/a b.js']],
	['hx', ['hx', '/a b.js:7']],
	['subl -w', ['subl', '-w', '/a b.js:7']],
	['zed', ['zed', '/a b.js:7']],
	['"/opt/VS Code/code" --wait', ['/opt/VS Code/code', '--wait', '--goto', '/a b.js:7']],
])('%s is told the line in its own way', (EDITOR, command) => {
	expect(editorCommand('/a b.js', 7, {EDITOR})).toEqual(command);
});

test('VISUAL comes before EDITOR, unless it is blank', () => {
	expect(editorCommand('/a.js', 1, {VISUAL: 'vim', EDITOR: 'ed'})?.[0]).toBe('vim');
	expect(editorCommand('/a.js', 1, {VISUAL: ' ', EDITOR: 'ed'})?.[0]).toBe('ed');
});
