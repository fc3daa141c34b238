export type {Ast, AstNode, AstType, TextMark, TypeNode} from './ast.js';
export type {AstComment} from './comments.js';
export {type CommentPlugin, JsDocMaker, JsDocMaker as default, type TypeParser} from './js-doc-maker.js';
