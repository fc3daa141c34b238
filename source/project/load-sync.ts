import {provideLinker} from './loading/late-linker.js';
import * as linker from './loading/linker.js';
import {stagesOf} from './loading/stages.js';
import {parseFile} from './parsing/parse-file.js';
import type {InternalLoadOptions, Project} from './project.js';

/** `loadProject` on this thread alone and without a pause. It is slower and needs more memory on large inputs. */
export function loadProjectSync(inputs: string[], options: InternalLoadOptions = {}): Project {
	provideLinker(linker);
	const stages = stagesOf({input: inputs, options});
	for (;;) {
		options.signal?.throwIfAborted();
		const {done, value} = stages.next();
		if (done) return value;
		if (!value || value instanceof Promise) continue;
		for (const file of value.files) value.accept(parseFile(value.root, file, value.options));
	}
}
