import {execFile} from 'node:child_process';
import fs from 'node:fs';
import {promisify} from 'node:util';

function positiveOr(setting: string | undefined, fallback: number): number {
	return Number(setting) > 0 ? Number(setting) : fallback;
}

/** How long the checker may work without finishing an answer. */
export const maxSeconds = (): number => positiveOr(process.env.DOCWALK_CHECKER_SECONDS, 20);

/** How much memory the native server may hold. */
export const maxMegabytes = (): number => positiveOr(process.env.DOCWALK_CHECKER_MEGABYTES, 3072);

async function residentKilobytes(pid: number): Promise<string | undefined> {
	const run = async (program: string, ...args: string[]): Promise<string> =>
		(await promisify(execFile)(program, args, {windowsHide: true})).stdout;
	if (process.platform === 'linux') return /VmRSS:\s*(\d+)/.exec(fs.readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1];
	if (process.platform !== 'win32') return run('ps', '-o', 'rss=', '-p', String(pid));
	const row = await run('tasklist', '/fi', `PID eq ${pid}`, '/fo', 'csv', '/nh');
	return row.split('","').at(-1)?.replace(/\D/g, '');
}

/** The memory that a process holds, or 0 where the system does not say. */
export async function megabytesOf(pid: number): Promise<number> {
	const kilobytes = await residentKilobytes(pid).catch(() => undefined);
	return Number(kilobytes) / 1024 || 0;
}
