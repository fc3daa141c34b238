import spawn from 'cross-spawn';
import {causeOf} from '../text/causes.js';

/** A run of npm that failed. `code` is npm's own, such as `E404`. */
export class NpmError extends Error {
	readonly code: string;

	constructor(code: string, message: string) {
		super(message);
		this.code = code;
	}
}

/** How to run npm. */
export type NpmOptions = {
	signal?: AbortSignal;
	/** Gives up on a slow registry soon, because there is an older copy to fall back on. */
	isImpatient?: boolean;
};

/** Flags override the user's npm settings, so no setting can run a script or write outside the folder. */
const flags = [
	'--ignore-scripts',
	'--no-global',
	'--location=project',
	'--no-bin-links',
	'--no-dry-run',
	'--package-lock',
	'--save',
	'--install-strategy=hoisted',
	// The package is only read, so native parts, engines and conflicts among peers do not matter.
	'--omit=optional',
	'--force',
	'--no-audit',
	'--no-fund',
	'--no-update-notifier',
	'--json',
];

/** npm's own defaults would take over a minute to say that there is no network. */
const patience = [
	'--fetch-retries=1',
	'--fetch-retry-mintimeout=500',
	'--fetch-retry-maxtimeout=500',
	'--fetch-timeout=30000',
];
const impatience = ['--fetch-retries=0', '--fetch-timeout=3000'];

function failureIn(stdout: string, stderr: string): NpmError {
	try {
		const {code = '', summary} = JSON.parse(stdout).error;
		return new NpmError(String(code), summary.split('\n', 1).join());
	} catch {
		const lines = stderr.split('\n').filter(line => line.trim() && !/^npm warn/i.test(line));
		return new NpmError('', lines[0]?.trim() ?? 'it gave no reason');
	}
}

/** Runs the user's own npm on a folder. Rejects with an `NpmError`, or with the signal's reason once npm has ended. */
export function runNpm(folder: string, args: string[], {signal, isImpatient}: NpmOptions): Promise<void> {
	signal?.throwIfAborted();
	return new Promise((resolve, reject) => {
		const all = [...args, `--prefix=${folder}`, ...flags, ...(isImpatient ? impatience : patience)];
		const child = spawn('npm', all, {cwd: folder, stdio: ['ignore', 'pipe', 'pipe'], windowsHide: true});
		const stop = (): void => void child.kill('SIGKILL');
		const output = {stdout: '', stderr: ''};
		for (const name of ['stdout', 'stderr'] as const) {
			child[name]?.setEncoding('utf8').on('data', text => {
				output[name] += text;
			});
		}
		signal?.addEventListener('abort', stop);
		child.on('error', error => reject(new NpmError('ENONPM', causeOf(error))));
		child.on('exit', () => signal?.aborted && reject(signal.reason));
		child.on('close', code => {
			signal?.removeEventListener('abort', stop);
			if (code === 0) resolve();
			else reject(failureIn(output.stdout, output.stderr));
		});
	});
}
