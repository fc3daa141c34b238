import fc from 'fast-check';
import {describe, expect, test} from 'vitest';
import {formats, textOf} from './manuals.js';

const elementsOfProse =
	'a blockquote br code del details em h1 h2 h3 h4 h5 h6 hr kbd li ol p pre strong sub summary sup table td th tr ul';
const allowed = {
	markdown: new Set(`${elementsOfProse} img tbody thead`.split(' ')),
	html: new Set(`${elementsOfProse} article dd div dl dt footer noscript section span`.split(' ')),
};
const allowedAttributes = new Set(['alt', 'class', 'data-kind', 'href', 'id', 'rel', 'src', 'start']);

/** All in a manual that a project should not have been able to put there. */
function intrusionsIn({source, elements, deadLinks}, format) {
	const content = elements.slice(elements.findIndex(({name}) => name === 'main') + 1);
	const attributes = content.flatMap(({attribs}) => Object.entries(attribs));
	const isUnsafe = ([name, value]) => ['href', 'src'].includes(name) && !/^(?:#|https?:|mailto:)/.test(value);
	return [
		...content.map(({name}) => name).filter(name => !allowed[format].has(name)),
		...attributes.filter(attribute => !allowedAttributes.has(attribute[0]) || isUnsafe(attribute)),
		...(source.match(/(?![\n\t])[\p{Control}\p{Bidi_Control}]/gu) ?? []),
		...deadLinks(),
	];
}

const hostile = [
	'<script>alert(1)</script>',
	'<img src=x onerror=alert(1)>',
	'<a href="javascript:alert(1)" onclick="alert(1)">a</a>',
	'<a href=" jAva&#x09;script:alert(1)">a</a>',
	'[a](javascript:alert(1)) ![a](data:text/html,a) {@link javascript:alert(1) a}',
	'<p style="position:fixed" id="Last">a',
	'<iframe src="a.html"></iframe><style>*{display:none}</style><svg onload=alert(1)>',
	'</noscript></details></article></main><script>alert(1)</script>',
	'" onmouseover="alert(1)',
	'<!-- <textarea> <plaintext>',
	'``` ~~~ ` <b>',
	'{{#each pages}}{{/each}} {{{script}}}',
	'\u001B[2J\u009B2J\u202E\u0003Last\u0006\u0004Last\u0005',
];

/** Sources with the text in each place that reaches a manual. The class `Last` comes after all of them. */
function sourcesWith(text) {
	const said = text.replaceAll('*/', '* /');
	const quoted = JSON.stringify(text);
	return {
		'package.json': JSON.stringify({name: text, version: text, description: text}),
		[`a/${text.replaceAll('/', '_')}.ts`]: `
/**
 * ${said}
 * @deprecated ${said}
 * @see ${said}
 * @custom ${said}
 * @example <caption>${said}</caption>
 * ${said}
 */
export class First {
	/** @param {${said}} value ${said}
	 * @returns ${said} */
	${quoted}(value = ${quoted}): ${quoted} {
		return ${quoted};
	}
}
export const value = ${quoted};`,
		'z/last.ts': '/** Comes last. */\nexport class Last {}',
	};
}

describe.each(formats)('%s', (format, manualOf) => {
	function expectHarmless(text) {
		const manual = manualOf(sourcesWith(text));
		expect(intrusionsIn(manual, format)).toEqual([]);
		expect(manual.destinationsOf('Last')).toContain('z/last.ts:2');
		const last = manual.all('p').findLast(paragraph => textOf(paragraph) === 'Comes last.');
		expect(last.parent.attribs?.class ?? last.parent.type).toMatch(/^(?:prose|root)$/);
	}

	test.each(hostile)('%j does no harm in a comment, a name, a type, a path or the manifest', expectHarmless);

	test('no mix of signs does any', () => {
		const signs = '< > <b> </b> <div> <pre> <a href= " \' & &lt; ` ``` * ** _ [ ] ( ) ]( ! # - 1. | \\ { } {@link x: a';
		const pieces = fc.constantFrom(...signs.split(' '), ' ', '    ', '\n', '\n\n');
		fc.assert(fc.property(fc.string({unit: pieces, maxLength: 14}), expectHarmless), {seed: 1, numRuns: 100});
	});

	test.each([
		'<b>bold</b>',
		'*a* _b_ ~~c~~',
		'[a](https://example.com)',
		'`a`',
		'&amp;',
		'# a #',
		'a\\*b',
		':smile: $a$',
		'1. a',
	])('the name %s stays text', name => {
		const {elements} = manualOf(`export class Odd { '${name}' = 1; }`);
		const headings = elements.filter(element => /^h[34]$/.test(element.name)).map(textOf);
		expect(headings.map(heading => heading.replace('Odd#', ''))).toContain(name);
	});

	test('an element that has no place in prose is shown as text', () => {
		const {text} = manualOf('/** Draws on a <canvas>, and gives an Array<T>. */\nexport class Painter {}');
		expect(text).toContain('Draws on a <canvas>, and gives an Array<T>.');
	});

	test('markup that is nested without end costs only its formatting', () => {
		const {text} = manualOf(`/** Deep. ${'<blockquote><b>'.repeat(400)}inside */\nexport class Deep {}`);
		expect(text).toContain('inside');
	});
});
