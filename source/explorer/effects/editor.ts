import {causeOf} from '../../input/text/causes.js';
import {type Command, commandIn, runProgram} from './programs.js';

type LineArguments = (file: string, line: number) => string[];

const jetBrains =
	/^(?:idea|intellij|webstorm|wstorm|phpstorm|pstorm|pycharm|charm|rubymine|mine|goland|clion|rider|rustrover|datagrip|dataspell|appcode|aqua|studio|android-studio)(?:64)?(?:-.+)?$/;

/** How editors are told the line. Any other gets `+LINE file`, as vi, nano and emacs do. */
const lineArguments: [names: RegExp, LineArguments][] = [
	[/^(?:code|codium|vscodium|cursor|windsurf)(?:-insiders|-oss)?$/, (file, line) => ['--goto', `${file}:${line}`]],
	[/^(?:hx|helix|subl|sublime_text|zed|zeditor|atom|pulsar)$/, (file, line) => [`${file}:${line}`]],
	[jetBrains, (file, line) => ['--line', String(line), file]],
	[/^(?:kate|kwrite|mate)$/, (file, line) => ['--line', String(line), file]],
	[/^notepad\+\+$/, (file, line) => [`-n${line}`, file]],
	// These cannot go to a line, and would take `+7` for a second file.
	[/^(?:notepad|wordpad|open|xdg-open|wslview|explorer)$/, file => [file]],
];

/** The editor's name in lower case, without its folder, its extension or a leading `env NAME=value`. */
function editorName(command: Command): string {
	const program = command.find(word => word !== 'env' && !/^\w+=/.test(word)) ?? '';
	return program.toLowerCase().replace(/^.*[/\\]|\.(?:exe|cmd|bat|com|sh)$/g, '');
}

/** The command that opens a file at a line in `$VISUAL` or `$EDITOR`, if either is set. */
export function editorCommand(
	file: string,
	line: number,
	env = process.env,
	platform = process.platform,
): Command | undefined {
	const editor = commandIn(env.VISUAL, {env, platform}) ?? commandIn(env.EDITOR, {env, platform});
	if (!editor) return undefined;
	const name = editorName(editor);
	const argumentsFor = lineArguments.find(([names]) => names.test(name))?.[1];
	return [...editor, ...(argumentsFor?.(file, line) ?? [`+${line}`, file])];
}

/** Runs the editor on the terminal. If that goes wrong, gives a line for the footer. */
export async function runEditor(command: Command): Promise<string | undefined> {
	const [editor] = command;
	try {
		const exitCode = await runProgram(command, {stdio: 'inherit'});
		return exitCode === 0 ? undefined : `${editor} ended with exit code ${exitCode}.`;
	} catch (error) {
		const isMissing = error instanceof Error && 'code' in error && error.code === 'ENOENT';
		return `Cannot run the editor ${editor}: ${isMissing ? 'it is not installed' : causeOf(error)}.`;
	}
}
