import {createHash} from 'node:crypto';
import {manualOf} from '../../document/manual/manual.js';
import {manualFormatter} from '../manual-formatter.js';
import {joinedFiles, renderTemplates, type Writer} from '../templates.js';
import {escaped, linked, writeHtml} from './write.js';

const helpers = {link: (text: unknown, anchor?: string) => linked(escaped(String(text)), {anchor})};

/** One page that needs no other file and no server. */
export const htmlFormatter = manualFormatter('html', (contents, files) => {
	const writer: Writer = {name: 'html', write: text => writeHtml(text, contents), helpers};
	const [style, script] = [joinedFiles(files, '.css'), joinedFiles(files, '.js')];
	// With this in its security policy, the page runs its own script and no other.
	const scriptHash = `sha256-${createHash('sha256').update(script).digest('base64')}`;
	return renderTemplates(writer, files, {...manualOf(contents), style, script, scriptHash});
});
