// What `import 'docwalk'` gives. Each name here has to keep working for ever.
export type {Annotation, Dialect} from '../declarations/facts.js';
export type {Api} from '../model/api.js';
export type {InheritedGroup} from '../model/inheritance.js';
export type {ReferenceGroup} from '../model/references.js';
export type {
	ApiSymbol,
	Diagnostic,
	Link,
	Model,
	Param,
	Signature,
	SymbolKind,
	Tag,
	Type,
	TypeParameter,
} from '../model/symbol.js';
export {UsageError} from '../model/usage-error.js';
export type {
	CodeHandler,
	CodeReading,
	Plugin,
	PluginComment,
	PluginContext,
	PluginProject,
	SymbolNotes,
	TagHandler,
} from '../plugins/plugin.js';
export type {SourceOptions} from '../project/from-sources.js';
export type {LoadOptions, Progress, Project} from '../project/project.js';
export type {FormatOptions} from '../render/formatter.js';
export type {ExpressionMember} from '../search/expressions/members-of.js';
export type {SearchOptions, SearchResult} from '../search/search.js';
export {format} from './format.js';
export {membersOf} from './members.js';
export {fromSources, load} from './projects.js';
export {
	ancestorsOf,
	basesOf,
	descendantsOf,
	inheritedMembersOf,
	lookUp,
	overriddenMembersOf,
	overridersOf,
	referencesTo,
	search,
	subclassesOf,
} from './queries.js';
