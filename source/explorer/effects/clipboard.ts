import {type Command, succeeds} from './programs.js';

/** The clipboard programs that can work here, for terminals that ignore OSC 52. */
function clipboardPrograms(): Command[] {
	const {TMUX, SSH_CONNECTION, WAYLAND_DISPLAY, DISPLAY, WSL_DISTRO_NAME} = process.env;
	const programs: [isUsable: unknown, Command][] = [
		[TMUX, ['tmux', 'load-buffer', '-w', '-']],
		[process.platform === 'darwin' && !SSH_CONNECTION, ['pbcopy']],
		[process.platform === 'win32' || WSL_DISTRO_NAME, ['clip.exe']],
		[WAYLAND_DISPLAY, ['wl-copy']],
		[DISPLAY, ['xclip', '-selection', 'clipboard']],
		[DISPLAY, ['xsel', '--clipboard', '--input']],
	];
	return programs.flatMap(([isUsable, command]) => (isUsable ? [command] : []));
}

/** Puts text on the clipboard through the terminal (OSC 52), which works over SSH, and through the system. */
export function copy(text: string): void {
	process.stdout.write(`\u001B]52;c;${Buffer.from(text).toString('base64')}\u0007`);
	for (const command of clipboardPrograms()) void succeeds(command, text);
}
