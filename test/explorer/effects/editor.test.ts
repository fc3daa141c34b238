import path from 'node:path';
import {expect, test} from 'vitest';
import {editorCommand} from '../../../source/explorer/effects/editor.js';
import {folderWith} from '../../support/folder.js';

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

test.each([
	['~/bin/vim -u ~/.vimrc', ['/home/u/bin/vim', '-u', '/home/u/.vimrc', '+7', '/a.js']],
	['$HOME/bin/hx', ['/home/u/bin/hx', '/a.js:7']],
	['TERM=xterm hx', ['env', 'TERM=xterm', 'hx', '/a.js:7']],
	['pycharm', ['pycharm', '--line', '7', '/a.js']],
	['/opt/goland/bin/goland.sh --wait', ['/opt/goland/bin/goland.sh', '--wait', '--line', '7', '/a.js']],
	['rustrover', ['rustrover', '--line', '7', '/a.js']],
	['open -W -a TextEdit', ['open', '-W', '-a', 'TextEdit', '/a.js']],
])('%s is read as a shell would, and gets only what it understands', (EDITOR, command) => {
	expect(editorCommand('/a.js', 7, {EDITOR, HOME: '/home/u'}, 'linux')).toEqual(command);
});

test.each([
	['notepad', ['notepad', 'C:\\a&b.js']],
	['C:\\Tools\\rider64.exe', ['C:\\Tools\\rider64.exe', '--line', '7', 'C:\\a&b.js']],
	['"C:\\Apps (x86)\\notepad++.exe" -multiInst', ['C:\\Apps (x86)\\notepad++.exe', '-multiInst', '-n7', 'C:\\a&b.js']],
	['%APPS%\\code.cmd --wait', ['D:\\My Apps\\code.cmd', '--wait', '--goto', 'C:\\a&b.js:7']],
])('%s is read by the rules of Windows there', (EDITOR, command) => {
	expect(editorCommand('C:\\a&b.js', 7, {EDITOR, APPS: 'D:\\My Apps'}, 'win32')).toEqual(command);
});

test('a path with spaces needs no quotes if the program is there', () => {
	const EDITOR = path.join(folderWith({'Sublime Text/subl': ''}), 'Sublime Text/subl');
	expect(editorCommand('/a.js', 7, {EDITOR})).toEqual([EDITOR, '/a.js:7']);
});
