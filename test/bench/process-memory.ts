import {spawn} from 'node:child_process';
import {once} from 'node:events';
import fs from 'node:fs';
import {environment} from './programs.js';

/** Empty once the process has ended. */
function readProc(file: string): string {
	try {
		return fs.readFileSync(`/proc/${file}`, 'utf8');
	} catch {
		return '';
	}
}

function withDescendants(pid: string): string[] {
	const children = readProc(`${pid}/task/${pid}/children`).split(' ').filter(Boolean);
	return [pid, ...children.flatMap(withDescendants)];
}

/** The peak resident memory in MB of a Node program, and the sum of the peaks of what it starts. Linux only. */
export async function peakWithChildren(args: string[], cwd: string): Promise<{own: number; children: number}> {
	const program = spawn(process.execPath, args, {cwd, env: environment, stdio: 'ignore'});
	const peaks = new Map<string, number>();
	const timer = setInterval(() => {
		for (const pid of withDescendants(String(program.pid))) {
			const kibibytes = /VmHWM:\s*(\d+)/.exec(readProc(`${pid}/status`))?.[1];
			if (kibibytes) peaks.set(pid, (Number(kibibytes) * 1024) / 1e6);
		}
	}, 2);
	await once(program, 'exit');
	clearInterval(timer);
	const [own = 0, ...others] = peaks.values();
	return {own, children: others.reduce((sum, peak) => sum + peak, 0)};
}
