import path from 'node:path';
import {readFacts} from '../annotations/read-facts.js';
import {findInput} from '../input/find-input.js';
import {readText} from '../input/read-file.js';
import {assemble} from './assemble.js';
import type {LoadOptions, Project} from './project.js';

/** Reads folders, files and installed packages on this thread. */
export function loadProjectSync(inputs: string[], options: LoadOptions = {}): Project {
	const steps = findInput(inputs, options);
	let step = steps.next();
	while (!step.done) step = steps.next();
	const input = step.value;
	const facts = input.files.map(file => readFacts({path: file, text: readText(path.join(input.root, file))}, options));
	return assemble(input, facts, options);
}
