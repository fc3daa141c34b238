import {type Command, commandIn, succeeds} from './programs.js';

function opener(): Command {
	if (process.platform === 'darwin') return ['open'];
	return process.platform === 'win32' ? ['rundll32', 'url.dll,FileProtocolHandler'] : ['xdg-open'];
}

/** Opens an address in `$BROWSER` or the system's own, and tells whether that worked. */
export function openInBrowser(url: string): Promise<boolean> {
	return succeeds([...(commandIn(process.env.BROWSER) ?? opener()), url]);
}
