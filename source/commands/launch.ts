#!/usr/bin/env node
// The `docwalk` bin. It runs the build of cli.tsx.
import {CompiledCode} from './compiled-code.js';

const code = new CompiledCode(import.meta, process.argv.slice(2));
process.on('exit', () => code.save());
await code.load('./cli.js');
