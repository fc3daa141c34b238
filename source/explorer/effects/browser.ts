import {type Command, commandIn, type System, succeeds} from './programs.js';

function systemOpeners({platform, env}: System): Command[] {
	if (platform === 'darwin') return [['open']];
	if (platform === 'win32') return [['rundll32', 'url.dll,FileProtocolHandler']];
	return env.WSL_DISTRO_NAME ? [['wslview'], ['xdg-open']] : [['xdg-open']];
}

/** `$BROWSER` is a list like `$PATH`. A separator in quotes, or in `https://`, separates nothing. */
function browsersIn(system: System): Command[] {
	const item = system.platform === 'win32' ? /(?:"[^"]*"|[^;])+/g : /(?:"[^"]*"|'[^']*'|:\/\/|[^:])+/g;
	const commands = (system.env.BROWSER?.match(item) ?? []).map(setting => commandIn(setting, system));
	return commands.filter(command => command !== undefined);
}

/** An address comes from a comment, so inside a script, as in `sh -c 'lynx %s'`, it must hold nothing that could run. */
const forScript = (url: string): string =>
	url.replace(/[\s!"$&'()*;<>\\^`{|}]/g, character => Buffer.from(character).toString('hex').replace(/../g, '%$&'));

function withAddress([program, ...args]: Command, url: string): Command {
	if (!args.some(arg => arg.includes('%s'))) return [program, ...args, url];
	const isScript = (arg: string): boolean => /\s/.test(arg);
	const fill = (arg: string): string =>
		arg.replace(/%[%s]/g, mark => (mark === '%%' ? '%' : isScript(arg) ? forScript(url) : url));
	return [program, ...args.map(fill)];
}

/** The commands that may open an address, in the order to try them: those in `$BROWSER`, or else the system's own. */
export function browserCommands(url: string, system: System = process): Command[] {
	const chosen = browsersIn(system);
	return (chosen.length > 0 ? chosen : systemOpeners(system)).map(command => withAddress(command, url));
}

/** Opens an address, and tells whether that worked. */
export async function openInBrowser(url: string): Promise<boolean> {
	for (const command of browserCommands(url)) if (await succeeds(command)) return true;
	return false;
}
