import type {SpawnOptions} from 'node:child_process';
import os from 'node:os';
import spawn from 'cross-spawn';
import {parse} from 'shell-quote';
import {peekStats} from '../../input/text/read-file.js';

/** A program and its arguments. Each argument reaches the program as text, whatever it holds. */
export type Command = [program: string, ...args: string[]];

/** What decides how a setting is read. */
export type System = {env: NodeJS.ProcessEnv; platform: NodeJS.Platform};

/** On Windows a backslash or a bracket is part of a path, and a variable is `%NAME%`. */
function windowsWords(setting: string, {env}: System): string[] {
	const words = setting.match(/(?:"[^"]*"|'[^']*'|\S)+/g) ?? [];
	const unquoted = words.map(word => word.replace(/"([^"]*)"|^'(.*)'$/g, '$1$2'));
	return unquoted.map(word => word.replace(/%(\w+)%/g, (whole, name: string) => env[name] ?? whole));
}

function posixWords(setting: string, {env}: System): string[] {
	const words = parse(setting, env).flatMap(word =>
		typeof word === 'string' ? word : 'pattern' in word ? word.pattern : [],
	);
	// A shell would take `NAME=value` before the program as a variable to set.
	return /^\w+=/.test(words[0] ?? '') ? ['env', ...words] : words;
}

/** The command in a variable such as `$EDITOR`, which may hold quotes, arguments, other variables and `~`. */
export function commandIn(setting = '', system: System = process): Command | undefined {
	const withHome = (word: string): string => word.replace(/^~(?=$|[/\\])/, () => system.env.HOME ?? os.homedir());
	// People often leave a path with spaces unquoted.
	const whole = withHome(setting.trim());
	if (/[/\\]/.test(whole) && peekStats(whole)?.isFile()) return [whole];
	const [program, ...args] = (system.platform === 'win32' ? windowsWords : posixWords)(setting, system).map(withHome);
	return program ? [program, ...args] : undefined;
}

/** Runs a program to its end, and gives its exit code. Rejects if it cannot be started. */
export function runProgram([program, ...args]: Command, options: SpawnOptions, input?: string): Promise<number> {
	return new Promise((resolve, reject) => {
		// On Windows, cross-spawn starts a `.cmd` such as `code` through cmd.exe, with every argument escaped.
		const child = spawn(program, args, options);
		child.on('error', reject).on('exit', code => resolve(code ?? 1));
		// A program that does not read its input says so with its exit code.
		child.stdin?.on('error', () => {}).end(input);
	});
}

/** Whether a program could be started and ended well. It is kept off the terminal. */
export function succeeds(command: Command, input?: string): Promise<boolean> {
	// On Windows a detached program would get a console window of its own.
	const detached = process.platform !== 'win32';
	return runProgram(command, {stdio: ['pipe', 'ignore', 'ignore'], detached, windowsHide: true}, input).then(
		code => code === 0,
		() => false,
	);
}
