// A README is written for a web page. This removes its title and motto and moves its sponsors down, so that the
// first screen is about the package.
import {packageOf} from '../../model/packages/import-paths.js';
import type {Project} from '../../project/project.js';
import {readmeOf} from '../../project/readme.js';
import {proseOf} from '../prose/prose.js';
import {lettersOf} from '../symbol/description.js';
import {type Block, plainTextOf} from '../text.js';

/** Only so many of the first blocks can be a title or a motto. */
const maxOpeningBlocks = 3;

/** The latest README that was read. A package gets a new snapshot whenever more of it is read, but keeps its README. */
let latest = {text: '', blocks: [] as Block[]};

function lettersIn(block: Block | undefined): string {
	if (block?.kind === 'quote' && block.blocks.length === 1) return lettersIn(block.blocks[0]);
	return block && 'runs' in block ? lettersOf(plainTextOf(block.runs)).toLowerCase() : '';
}

/** Moves each table of sponsors, with its heading, to the end. */
function withSponsorsLast(blocks: Block[]): Block[] {
	let isUnderHeading = false;
	const sponsors = blocks.filter((block, index) => {
		const startsList =
			block.kind === 'heading' && /sponsor|backers/.test(block.slug) && blocks[index + 1]?.kind === 'table';
		isUnderHeading = startsList || (isUnderHeading && block.kind === 'table');
		return isUnderHeading;
	});
	return [...blocks.filter(block => !sponsors.includes(block)), ...sponsors];
}

/** The README of a project that was opened as a package, without the name and the description that stand above it. */
export function readmeBlocks(project: Project): Block[] {
	const text = (packageOf(project.api)?.openedAs === 'package' && readmeOf(project)) || '';
	if (text !== latest.text)
		latest = {text, blocks: withSponsorsLast(proseOf(text, {file: 'README.md'}, {topLevel: 2, isReadme: true}))};
	const [name = '', description] = [project.name, project.description ?? ''].map(each => lettersOf(each).toLowerCase());
	const isRepeated = (block: Block): boolean => {
		const letters = lettersIn(block);
		return letters !== '' && (letters === description || (block.kind === 'heading' && name.endsWith(letters)));
	};
	const blocks = latest.blocks.filter((block, index) => index >= maxOpeningBlocks || !isRepeated(block));
	// A heading is drawn with a rule, so a rule beside it would be a second one.
	return blocks.filter((block, index) => block.kind !== 'rule' || (index > 0 && blocks[index + 1]?.kind !== 'heading'));
}
