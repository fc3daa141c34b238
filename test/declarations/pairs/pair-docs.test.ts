import {expect, test} from 'vitest';
import {modelOf} from '../../support/sketch.js';

const header = 'Spans of time, and sums of them.';

test.each([
	['before the imports', `// A note.\n/** ${header} */\nimport 'a';\nexport const zero = 0;`, header],
	['before another block', `/** ${header} */\n/** Nothing. */\nexport const zero = 0;`, header],
	['on a declaration', `/** ${header} */\nexport const zero = 0;`, ''],
	['after some code', `import 'a';\n/** ${header} */\nimport 'b';\nexport const zero = 0;`, ''],
	['that is only a label', "/** Module dependencies. */\nimport 'a';\nexport const zero = 0;", ''],
	['that is a licence', "/** Copyright 2020 by the makers of this. */\nimport 'a';\nexport const zero = 0;", ''],
])("a first block %s gives the module's description or not", (_place, source, description) => {
	expect(modelOf(source).symbols[0]).toMatchObject({isFile: true, description});
});

test("an alias's comment may follow its equals sign", () => {
	const {symbols} = modelOf({'a.ts': 'export type Derive = /** Gives the next state. */ (state: object) => object;'});
	expect(symbols.at(-1).description).toBe('Gives the next state.');
});
