#!/usr/bin/env node
import {enableCompileCache} from './source/cli/compile-cache.js';

const argv = process.argv.slice(2);

// The cache serves only code that is loaded after it is turned on.
if (!argv.includes('--no-cache')) enableCompileCache();
const {start} = await import('./source/cli/main.js');
start(argv);
