import type {Annotation, Doc} from '../comments/doc.js';
import type {FileDocs} from '../comments/read-docs.js';
import type {WrittenPair} from './facts.js';
import type {Pair} from './pairs/pair.js';

/**
 * Lists a file's docs and declarations as they were written, for the older APIs. `pairs` are those from before any was
 * merged, and `draftAt` gives the draft that the one at an index ended up in.
 */
export function listWrittenPairs(
	pairs: Pair[],
	docs: FileDocs,
	draftAt: (index: number) => number | undefined,
): WrittenPair[] {
	const bodies = new Map([...docs.parsed.values()].flatMap(({tags}) => tags.map(tag => [tag.annotation, tag.body])));
	const writtenTag = (tag: Annotation) => ({tag: tag.tag, body: bodies.get(tag) ?? '', line: tag.line});
	const textOf = (doc: Doc | undefined): WrittenPair => ({
		comment: doc?.comment,
		description: doc?.opening ?? '',
		tags: doc?.tags.map(writtenTag) ?? [],
		isShort: doc?.isShort,
	});

	const paired = pairs.flatMap(({code, doc, overloads = []}, index) =>
		[doc, ...overloads].map(each => ({doc: each, declaration: code, draft: draftAt(index)})),
	);
	// Pairing copies a doc, but the copy shares its list of tags.
	const taken = new Set(paired.map(({doc}) => doc?.tags));
	const unpaired = [...docs.byComment.values()].flat().filter(doc => !taken.has(doc.tags));
	const listed = new Set([...docs.byComment.values()].flat().flatMap(doc => doc.tags));
	const leftOver = [...docs.parsed].filter(
		([index, {tags}]) => !docs.byComment.has(index) || tags.some(({annotation}) => !listed.has(annotation)),
	);
	return [
		...paired.map(({doc, declaration, draft}) => ({...textOf(doc), declaration, draft})),
		...unpaired.map(textOf),
		...leftOver.map(([comment, {description, tags}]) => ({
			comment,
			description,
			tags: tags.flatMap(({annotation}) => (listed.has(annotation) ? [] : writtenTag(annotation))),
		})),
	];
}
