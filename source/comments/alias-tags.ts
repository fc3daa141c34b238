import type {Comment} from '../syntax/file-syntax.js';

const aliasTags = /(?<![^\s*/!])@alias\s+(class|annotation)((?:[ \t]+[^\s@]+[ \t]+@?[^\s@]+)+)/g;
const pairs = /(\S+)\s+@?(\S+)/g;

/**
 * The pairs that `@alias class A Array O Object` or `@alias annotation` gives. They are collected first, since they
 * change how other tags are read.
 */
export function aliasesIn(comments: Comment[], kind: 'class' | 'annotation'): [alias: string, original: string][] {
	return comments
		.filter(({text}) => text.includes('@alias') && !text.startsWith('?'))
		.flatMap(({text}) => [...text.matchAll(aliasTags)])
		.flatMap(([, written, list = '']) => (written === kind ? [...list.matchAll(pairs)] : []))
		.map(([, alias = '', original = '']) => [alias, original]);
}
