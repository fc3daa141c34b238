import path from 'node:path';
import {build} from 'esbuild';
import {expect, test} from 'vitest';
import {patch} from '../../scripts/patch.js';
import {folderWith} from '../support/folder.js';

async function bundled(file, target) {
	const folder = folderWith({'main.js': "import './slow.js';", 'slow.js': "console.log('eager');"});
	const {outputFiles} = await build({
		entryPoints: [path.join(folder, 'main.js')],
		bundle: true,
		write: false,
		logLevel: 'silent',
		plugins: [patch(file, target, code => code.replace(target, 'lazy'))],
	});
	return outputFiles[0].text;
}

test('a patch edits the bundled text', async () => {
	expect(await bundled(/slow\.js$/, 'eager')).toContain('lazy');
});

test('the build fails when the text to patch is gone', async () => {
	await expect(bundled(/slow\.js$/, 'hasty')).rejects.toThrow('slow.js no longer contains "hasty"');
});

test('the build fails when the file to patch is gone', async () => {
	await expect(bundled(/quick\.js$/, 'eager')).rejects.toThrow('no bundled file matches');
});
