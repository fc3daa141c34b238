import meow from 'meow';
import {causeOf} from '../input/text/causes.js';
import {UsageError} from '../model/usage-error.js';

const flagTable = {
	at: {type: 'string'},
	show: {type: 'string'},
	written: {type: 'boolean'},
	search: {type: 'string'},
	uses: {type: 'string'},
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

const longName = (key: string): string => `--${key.replace(/[A-Z]/g, letter => `-${letter.toLowerCase()}`)}`;

/** The entry of each option, by every way to type it. */
const options = new Map(
	Object.entries(flagTable).flatMap(([key, flag]) => {
		const long = 'default' in flag ? `--no-${key}` : longName(key);
		const names = 'shortFlag' in flag ? [long, `-${flag.shortFlag}`] : [long];
		return names.map(name => [name, {key: key as keyof typeof flagTable, takesValue: flag.type === 'string'}]);
	}),
);

/** meow would read the values in `-fhtml` and `--search "-> Vector3"` as options, so they get an `=` before them. */
function withEqualsSigns([word, ...rest]: string[]): string[] {
	if (word === undefined) return [];
	if (word === '--') return [word, ...rest];
	const [next = '', ...afterNext] = rest;
	if (options.get(word)?.takesValue && next.startsWith('-') && !options.has(next)) {
		return [`${word}=${next}`, ...withEqualsSigns(afterNext)];
	}
	const isShortWithValue = options.get(word.slice(0, 2))?.takesValue;
	return [isShortWithValue ? word.replace(/^-\w(?=[^=])/, '$&=') : word, ...withEqualsSigns(rest)];
}

function parse(argv: string[]) {
	// With a `pkg` of its own, meow does not search the disk for one.
	const settings = {pkg: {name: 'docwalk', bin: 'docwalk'}, autoHelp: false, autoVersion: false};
	try {
		return meow({...settings, importMeta: import.meta, argv, flags: flagTable});
	} catch (error) {
		throw new UsageError(causeOf(error));
	}
}

/** The options as typed. */
export type Flags = ReturnType<typeof parse>['flags'];

/** meow accepts any option, and gives an empty value to one that lacks it. */
function checkOption(word: string, flags: Flags): void {
	const [name = word] = word.split('=');
	const option = options.get(name);
	if (!option || (name !== word && !option.takesValue)) {
		throw new UsageError(`unknown option ${word}; docwalk --help lists the options`);
	}
	if (option.takesValue && !String(flags[option.key] ?? '')) throw new UsageError(`${name} needs a value`);
}

/** Splits a command line into paths and options. Throws a `UsageError` for a wrong one. */
export function parseFlags(argv: string[]): {paths: string[]; flags: Flags} {
	const words = withEqualsSigns(argv);
	const {input, flags} = parse(words);
	const beforePaths = words.includes('--') ? words.slice(0, words.indexOf('--')) : words;
	for (const word of beforePaths) if (word.startsWith('-')) checkOption(word, flags);
	return {paths: input, flags};
}
