import meow from 'meow';
import {causeOf} from '../input/text/causes.js';
import {UsageError} from '../model/usage-error.js';

const flagTable = {
	at: {type: 'string'},
	show: {type: 'string'},
	search: {type: 'string'},
	check: {type: 'boolean'},
	formatter: {type: 'string', shortFlag: 'f'},
	output: {type: 'string', shortFlag: 'o'},
	templates: {type: 'string'},
	private: {type: 'boolean'},
	directory: {type: 'string', shortFlag: 'd', isMultiple: true},
	pattern: {type: 'string', shortFlag: 'p'},
	exclude: {type: 'string', isMultiple: true},
	dialect: {type: 'string'},
	plugin: {type: 'string', isMultiple: true},
	cache: {type: 'boolean', default: true},
	mouse: {type: 'boolean', default: true},
	input: {type: 'string', isMultiple: true},
	jsonOutput: {type: 'boolean'},
	help: {type: 'boolean', shortFlag: 'h'},
	version: {type: 'boolean', shortFlag: 'v'},
} as const;

type Spelling = {long: string; takesValue: boolean};

const spellings = new Map(
	Object.entries(flagTable).flatMap(([name, flag]) => {
		const words = name.replace(/[A-Z]/g, letter => `-${letter.toLowerCase()}`);
		const long = 'default' in flag ? `--no-${words}` : `--${words}`;
		const spelling: Spelling = {long, takesValue: flag.type === 'string'};
		const forms = 'shortFlag' in flag ? [long, `-${flag.shortFlag}`] : [long];
		return forms.map(form => [form, spelling]);
	}),
);

/**
 * Refuses unknown options and missing values, which meow lets pass. Joins each option to its value, so that a value
 * may start with a dash, as the query `-> Vector3` does.
 */
function checked(argv: string[]): string[] {
	const rest = [...argv];
	const words: string[] = [];
	for (let word = rest.shift(); word !== undefined; word = rest.shift()) {
		if (word === '--') return [...words, word, ...rest];
		if (!word.startsWith('-')) {
			words.push(word);
			continue;
		}
		const [, name = word, attached] = /^(--[^=]+|-\w)(?:=?(.+))?$/s.exec(word) ?? [];
		const spelling = spellings.get(name);
		if (!spelling || (attached && !spelling.takesValue)) {
			throw new UsageError(`unknown option ${word}; docwalk --help lists the options`);
		}
		if (!spelling.takesValue) {
			words.push(spelling.long);
			continue;
		}
		const value = attached ?? (spellings.has(rest[0] ?? '') ? undefined : rest.shift());
		if (!value || word === `${name}=`) throw new UsageError(`${name} needs a value`);
		words.push(`${spelling.long}=${value}`);
	}
	return words;
}

function parse(argv: string[]) {
	// With a `pkg` of its own, meow does not search the disk for one.
	const options = {pkg: {name: 'docwalk', bin: 'docwalk'}, autoHelp: false, autoVersion: false};
	return meow({...options, importMeta: import.meta, argv, flags: flagTable});
}

/** The options as typed. */
export type Flags = ReturnType<typeof parse>['flags'];

/** Splits a command line into paths and options. Throws a `UsageError` for a wrong one. */
export function parseFlags(argv: string[]): {paths: string[]; flags: Flags} {
	const words = checked(argv);
	try {
		const {input, flags} = parse(words);
		return {paths: input, flags};
	} catch (error) {
		throw new UsageError(causeOf(error));
	}
}
