#!/usr/bin/env node
import manifest from './package.json' with {type: 'json'};
import {fail, main} from './source/cli/main.js';

process.on('uncaughtException', fail);
// With standard error closed or full there is nowhere left to complain.
process.stderr.on('error', () => {});

// Exits at once, rather than when a plugin's timers or the last worker let go.
main(process.argv.slice(2), manifest.version).then(process.exit, fail);
