import path from 'node:path';
import type {Use} from '../../checker/answer.js';
import {packageOf} from '../../model/packages/import-paths.js';
import {UsageError} from '../../model/usage-error.js';
import {dependenciesOf} from '../../project/dependencies/list.js';
import {loadPackage, openDependency} from '../../project/dependencies/open-packages.js';
import type {Project} from '../../project/project.js';
import {questionFor} from '../../project/types/symbol-questions.js';
import {typesOf} from '../../project/types/type-store.js';
import {printable} from '../../render/printable.js';
import {meaningOf} from '../../search/expressions/meaning.js';
import {type FoundMeaning, readMeaning} from '../../search/read-meaning.js';
import type {CommandResult} from '../lines.js';
import {ambiguous, noSuchSymbol, notFound} from './no-answer.js';

const isFound = ({meaning}: FoundMeaning): boolean => meaning.kind === 'symbol' || meaning.kind === 'expression';

/** What the name means in each workspace package and direct dependency that has it. */
async function meaningsInDependencies(home: Project, typed: string): Promise<FoundMeaning[]> {
	const {workspace, packages} = dependenciesOf(home);
	const meanings = new Map<string, FoundMeaning>();
	for (const dependency of [...workspace, ...packages]) {
		try {
			const project = await openDependency(home, dependency, {need: {kind: 'name', name: typed}});
			meanings.set(project.root, {project, meaning: await meaningOf(project, typed)});
		} catch (error) {
			// A dependency that is not installed, or has no API, cannot be the one that is meant.
			if (!(error instanceof UsageError)) throw error;
		}
	}
	return [...meanings.values()].filter(isFound);
}

async function usesIn(home: Project, {project, meaning}: FoundMeaning, typed: string): Promise<Use[]> {
	const question =
		meaning.kind === 'symbol'
			? questionFor(project, meaning.symbol)
			: meaning.kind === 'expression' && meaning.question;
	if (!question) throw new UsageError(`"${typed}" is declared only in a comment, so code cannot refer to it`);
	const {answer, failure} = await typesOf(home).usesOf(question);
	if (failure) throw new UsageError(`cannot find the uses of "${typed}": ${failure.reason}`);
	return answer;
}

/** Several dependencies may export one name. That is ambiguous only if the project uses more than one of them. */
async function listUses(home: Project, meanings: FoundMeaning[], typed: string): Promise<CommandResult> {
	const all = await Promise.all(
		meanings.map(async found => ({name: found.project.name, uses: await usesIn(home, found, typed)})),
	);
	const used = all.filter(({uses}) => uses.length > 0);
	const [first] = used;
	if (!first) return notFound(`${home.name} does not use "${typed}"`);
	if (used.some(({uses}) => JSON.stringify(uses) !== JSON.stringify(first.uses))) {
		const names = used.map(({name}) => name).join(' and ');
		return notFound(`"${typed}" is used from ${names}; name one, as in: docwalk ${first.name} --uses ${typed}`);
	}
	const lines = first.uses.map(({file, line, text}) => printable(`${path.relative('', file)}:${line}: ${text.trim()}`));
	return {text: `${[...new Set(lines)].join('\n')}\n`, exitCode: 0};
}

/**
 * `--uses`: where the user's code uses a symbol, as `file:line: text`. For a package that was opened by name, that is
 * the code in the working directory. A name that a folder lacks is looked for in its dependencies.
 */
export async function uses(opened: Project, typed: string): Promise<CommandResult> {
	const found = await readMeaning(opened, typed);
	const {project, meaning} = found;
	if (meaning.kind === 'ambiguous') return ambiguous(typed, meaning.symbols);
	const isPackage = packageOf(project.api)?.openedAs === 'package';
	const meanings = isFound(found) ? [found] : await meaningsInDependencies(project, typed);
	if (meanings.length === 0) {
		return meaning.kind === 'unknown' && meaning.message ? notFound(meaning.message) : noSuchSymbol(project, typed);
	}
	const cwd = process.cwd();
	const home = isPackage ? await loadPackage(project, {key: cwd, input: '.', cwd}, {}) : project;
	return listUses(home, meanings, typed);
}
