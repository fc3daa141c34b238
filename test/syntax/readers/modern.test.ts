import {expect, test} from 'vitest';
import {modelOf, sketch} from '../../support/sketch.js';

test('fields, static and private members, accessors and computed names', () => {
	const read = sketch(`
		export class Kettle {
			static count = 0;
			#heat = 20;
			label = 'tea';
			boil = async (seconds) => {};
			static create() {}
			#trip() {}
			get hot() {}
			get level() {}
			set level(value) {}
			*[Symbol.iterator]() {}
			'two words'() {}
		}
	`);
	expect(read).toMatchInlineSnapshot(`
		exported class Kettle
		  static property count: number = 0
		  private property #heat: number = 20
		  property label: string = 'tea'
		  async method boil(seconds)
		  static method create()
		  private method #trip()
		  readonly property hot
		  property level
		  generator method [Symbol.iterator]()
		  method two words()
	`);
});

test('a comment stands before or after decorators', () => {
	const read = sketch({
		'a.ts': `
			/** A panel. */
			@Component({selector: 'panel'})
			export class Panel {
				/** The title. */
				@Input() title: string;
				@Bound
				/** Draws it. */
				draw(): void {}
			}
		`,
	});
	expect(read).toMatchInlineSnapshot(`
		exported class Panel // "A panel."
		  property title: string // "The title."
		  method draw(): void // "Draws it."
	`);
});

test('destructured, default and rest parameters', () => {
	const read = sketch(`
		export function* draw({x, y}, [first], size = 2, ...layers) {}
	`);
	expect(read).toMatchInlineSnapshot(`exported generator function draw({x, y}, [first], size? = 2, ...layers)`);
});

test('a class expression takes the name of its variable', () => {
	const read = sketch(`
		export const Shape = class Inner {
			area() {}
		};
	`);
	expect(read).toMatchInlineSnapshot(`
		exported class Shape
		  method area()
	`);
});

test('mixin calls in extends give every base', () => {
	const read = sketch(`
		export const Lockable = Base => class extends Base {
			lock() {}
		};
		export const Sized = Base => class extends Base {};
		export class Panel {}
		export class Door extends Sized(Lockable(Panel)) {}
	`);
	expect(read).toMatchInlineSnapshot(`
		exported mixin class Lockable(Base)
		  method lock()
		exported mixin class Sized(Base)
		exported class Panel
		exported class Door extends Panel‹a.js:Panel›, Lockable‹a.js:Lockable›, Sized‹a.js:Sized›
	`);
});

test('JSX and TSX are read, apostrophes and all', () => {
	const read = sketch({
		'a.jsx': `
			/** A price. */
			export const Price = ({cents}) => <b>{cents} that's all</b>;
		`,
		'b.tsx': `
			/** A list. */
			export function List<T>({items}: {items: T[]}) { return <ul />; }
		`,
	});
	expect(read).toMatchInlineSnapshot(`
		module a.jsx exports Price‹a.jsx:Price›
		  exported function Price({cents}) // "A price."
		module b.tsx exports List‹b.tsx:List›
		  exported function List<T>({items}: {items: T[]}) // "A list."
	`);
});

test('using declarations lose nothing', () => {
	const read = sketch(`
		export async function read() { await using file = open(); }
		/** After. */
		export function close() { using lock = take(); }
	`);
	expect(read).toMatchInlineSnapshot(`
		exported async function read()
		exported function close() // "After."
	`);
});

test('names from Object.prototype are ordinary names', () => {
	const read = sketch(`
		export class Mirror {
			toString() {}
			__proto__() {}
		}
		export function constructor() {}
	`);
	expect(read).toMatchInlineSnapshot(`
		exported class Mirror
		  method toString()
		  method __proto__()
		exported function constructor()
	`);
});

test('locals, licence headers and lint directives are no symbols', () => {
	const read = sketch(`
		/**
		 * @license MIT
		 */
		/** eslint-disable no-undef */
		import {x} from 'elsewhere';
		const unused = 1;
		export function run() {
			/** @type {number} */
			const local = 1;
			/** Helps. */
			function helper() {}
		}
	`);
	expect(read).toMatchInlineSnapshot(`exported function run()`);
});

test('a wrapped component is the component', () => {
	const read = sketch({
		'button.tsx': `
			export type Props = {label: string};
			/** A button. */
			export const Button = memo(forwardRef<HTMLElement, Props>((props, ref) => <b />));
			Button.displayName = 'Button';
		`,
		'list.jsx': `
			/** A list. */
			function List({items}) {}
			export default connect(pick)(List);
		`,
	});
	expect(read).toMatchInlineSnapshot(`
		module button.tsx exports Props‹button.tsx:Props›, Button‹button.tsx:Button›
		  exported typedef Props: {label: string}
		    property label: string
		  exported function Button(props: Props‹button.tsx:Props›, ref) // "A button."
		module list.jsx exports default‹list.jsx:List›
		  exported function List({items}) // "A list."
	`);
});

test('a function that only joins mixins is no base', () => {
	const read = sketch(`
		class View {}
		class Lock {}
		class Panel extends mix(View).with(Lock) {}
	`);
	expect(read).toMatchInlineSnapshot(`
		class View
		class Lock
		class Panel extends View‹a.js:View›, Lock‹a.js:Lock›
	`);
});

test('a destructuring export gives each name that it binds', () => {
	const names = modelOf('export const {a, b: [c = x, {d}], ...e} = source;').symbols.map(({name}) => name);
	expect(names.slice(1)).toEqual(['a', 'c', 'd', 'e']);
});

test('a field that is set from a parameter has no value, and is no alias', () => {
	const read = sketch(`
		/** Parses. */
		function parse(text) {}
		class Reader {
			constructor(parse) {
				/** What to call. */
				this.parse = parse;
			}
		}
	`);
	expect(read).toMatchInlineSnapshot(`
		function parse(text) // "Parses."
		class Reader
		  constructor constructor(parse)
		  property parse // "What to call."
	`);
});

test('a documented class may be an argument', () => {
	const read = sketch(
		`customElements.define('tea-pot', /** A pot. */ class TeaPot extends HTMLElement { pour() {} });`,
	);
	expect(read).toMatchInlineSnapshot(`
		class TeaPot extends HTMLElement // "A pot."
		  method pour()
	`);
});
