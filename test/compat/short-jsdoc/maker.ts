import JsDocMaker from '../../../source/compat/short-jsdoc/index.js';

/** A maker that has parsed one source and taken every step, after `prepare` has set it up. */
export function makerOf(source, prepare = _maker => {}) {
	const maker = new JsDocMaker();
	prepare(maker);
	maker.parseFile(source, 'input.js');
	maker.postProccess();
	maker.postProccessBinding();
	maker.postProccessInherited();
	return maker;
}

/** The finished tree of one source. */
export const astOf = (source, prepare?) => makerOf(source, prepare).data;

/** A node's children as `[annotation, name, text]`. */
export const childrenOf = node => node.children.map(({annotation, name, text}) => [annotation, name, text]);
