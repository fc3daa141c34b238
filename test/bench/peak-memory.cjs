// Preloaded into a measured Node program: at its exit, writes the peak resident memory in bytes to descriptor 3.
const fs = require('node:fs');

/** On Linux `maxRSS` starts from the size of the process that started this one, so the kernel is asked directly. */
function peakKibibytes() {
	if (process.platform !== 'linux') return process.resourceUsage().maxRSS;
	return Number(/VmHWM:\s*(\d+)/.exec(fs.readFileSync('/proc/self/status', 'utf8'))[1]);
}

process.on('exit', () => fs.writeSync(3, String(peakKibibytes() * 1024)));
