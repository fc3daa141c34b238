import type {LinkSource} from '../links.js';
import type {Block, Run} from '../text.js';
import {proseOf} from './prose.js';

/** Only so much of a text is read to find its first sentence. */
const maxOpeningLength = 600;
const sentenceEnd = /(?<!\b(?:e\.g|i\.e|etc|vs|cf))[.!?](?= |$)|。/;

/** The first paragraph, passing over headings, code and tables. */
function firstParagraphOf(blocks: Block[]): Run[] | undefined {
	for (const block of blocks) {
		if (block.kind === 'paragraph') return block.runs;
		if (block.kind === 'quote') return firstParagraphOf(block.blocks);
		if (block.kind === 'list') return firstParagraphOf(block.items[0] ?? []);
	}
	return undefined;
}

/** The runs as plain text, code and links. */
function withoutFormatting(runs: Run[]): Run[] {
	return runs.flatMap(run => {
		if (typeof run === 'string') return run;
		if (run.kind === 'break') return ' ';
		return run.kind === 'emphasis' && run.emphasis !== 'code' ? withoutFormatting(run.runs) : run;
	});
}

/** The first sentence of a description. */
export function firstSentenceOf(text: string, author: LinkSource): Run[] {
	const sentence: Run[] = [];
	for (const run of withoutFormatting(firstParagraphOf(proseOf(text.slice(0, maxOpeningLength), author)) ?? [])) {
		const end = typeof run === 'string' ? run.search(sentenceEnd) : -1;
		if (typeof run === 'string' && end >= 0) return [...sentence, run.slice(0, end + 1)];
		sentence.push(run);
	}
	return sentence;
}
