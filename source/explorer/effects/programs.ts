import {type SpawnOptions, spawn} from 'node:child_process';
import {parse} from 'shell-quote';

/** A program and its arguments. No shell ever sees them. */
export type Command = [program: string, ...args: string[]];

/** The command in a variable such as `$EDITOR`, which may hold quotes and arguments. */
export function commandIn(setting: string | undefined): Command | undefined {
	// On Windows a backslash is part of a path.
	const words = parse(setting ?? '', process.env, process.platform === 'win32' ? {escape: '^'} : {});
	const [program, ...args] = words.filter(word => typeof word === 'string');
	return program ? [program, ...args] : undefined;
}

/** Runs a program to its end, and gives its exit code. Rejects if it cannot be started. */
export function runProgram([program, ...args]: Command, options: SpawnOptions, input?: string): Promise<number> {
	return new Promise((resolve, reject) => {
		const child = spawn(program, args, options);
		child.on('error', reject).on('exit', code => resolve(code ?? 1));
		// A program that does not read its input says so with its exit code.
		child.stdin?.on('error', () => {}).end(input);
	});
}

/** Whether a program could be started and ended well. It is kept off the terminal. */
export function succeeds(command: Command, input?: string): Promise<boolean> {
	const options: SpawnOptions = {stdio: ['pipe', 'ignore', 'ignore'], detached: true, windowsHide: true};
	return runProgram(command, options, input).then(
		code => code === 0,
		() => false,
	);
}
