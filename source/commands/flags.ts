import {parseArgs} from 'node:util';
import {UsageError} from '../model/usage-error.js';

const flagTable = {
	at: {type: 'string'},
	show: {type: 'string'},
	search: {type: 'string'},
	check: {type: 'boolean'},
	formatter: {type: 'string', short: 'f'},
	output: {type: 'string', short: 'o'},
	templates: {type: 'string'},
	private: {type: 'boolean'},
	directory: {type: 'string', short: 'd', multiple: true},
	pattern: {type: 'string', short: 'p'},
	exclude: {type: 'string', multiple: true},
	dialect: {type: 'string'},
	plugin: {type: 'string', multiple: true},
	'no-cache': {type: 'boolean'},
	'no-mouse': {type: 'boolean'},
	input: {type: 'string', multiple: true},
	'json-output': {type: 'boolean'},
	help: {type: 'boolean', short: 'h'},
	version: {type: 'boolean', short: 'v'},
} as const;

/** The options as typed. */
export type Flags = ReturnType<typeof parseArgs<{options: typeof flagTable}>>['values'];

type Flag = {type: 'string' | 'boolean'; short?: string; multiple?: boolean};

/** One option on the command line, with its value. */
type Use = {name: string; rawName: string; value?: string; inlineValue?: boolean};

const flags = new Map<string, Flag>(Object.entries(flagTable));

const isOption = (word: string): boolean =>
	[...flags].some(([name, {short}]) => word === `--${name}` || (short && word === `-${short}`));

/** Node's own strict mode would refuse a value that starts with a dash, as the query `-> Vector3` does. */
function check({name, rawName, value, inlineValue}: Use, earlier: Use[]): void {
	const flag = flags.get(name);
	if (!flag) throw new UsageError(`unknown option ${rawName}; docwalk --help lists the options`);
	if (flag.type === 'boolean') {
		if (value !== undefined) throw new UsageError(`${rawName} takes no value`);
	} else if (!value || (!inlineValue && isOption(value))) {
		throw new UsageError(`${rawName} needs a value`);
	} else if (!flag.multiple && earlier.some(use => use.name === name)) {
		throw new UsageError(`${rawName} can only be given once`);
	}
}

/** Splits a command line into paths and options. Throws a `UsageError` for a wrong one. */
export function parseFlags(args: string[]): {paths: string[]; flags: Flags} {
	const {values, positionals, tokens} = parseArgs({args, options: flagTable, strict: false, tokens: true});
	const uses = tokens.filter(token => token.kind === 'option');
	for (const [index, use] of uses.entries()) check(use, uses.slice(0, index));
	return {paths: positionals, flags: values as Flags};
}
