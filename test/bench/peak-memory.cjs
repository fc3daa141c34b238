// Preloaded into a measured Node program: at its exit, writes the peak resident memory in bytes to descriptor 3.
process.on('exit', () => require('node:fs').writeSync(3, String(process.resourceUsage().maxRSS * 1024)));
