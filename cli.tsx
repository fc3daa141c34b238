#!/usr/bin/env node
import meow from 'meow';
import {loadProject} from './source/project/load.js';

const {input} = meow({importMeta: import.meta, flags: {formatter: {type: 'string', shortFlag: 'f'}}});
const project = await loadProject(input);
process.stdout.write(`${JSON.stringify(project.api.model)}\n`);
