import {groupBy} from '../../model/grouping.js';
import type {ApiSymbol, SymbolKind} from '../../model/symbol.js';
import {isMember, isStatic} from '../../model/traits.js';
import type {ListedMember, MemberGroup} from './member-item.js';
import type {Subject} from './subject.js';

const titles = new Map<SymbolKind, string>([
	['module', 'Modules'],
	['namespace', 'Namespaces'],
	['class', 'Classes'],
	['interface', 'Interfaces'],
	['enum', 'Enums'],
	['property', 'Properties'],
	['attribute', 'Attributes'],
	['method', 'Methods'],
	['function', 'Functions'],
	['variable', 'Variables'],
	['typedef', 'Types'],
	['event', 'Events'],
]);
const staticTitle = (title: string): string => `Static ${title.toLowerCase()}`;
const titleOrder = ['Members', 'Props', ...[...titles.values()].flatMap(title => [title, staticTitle(title)])];

/** Whether a list gives its parameters or its type, rather than only its name. */
export const hasSignature = ({kind}: ApiSymbol): boolean =>
	isMember({kind}) || kind === 'function' || kind === 'variable';

function titleOf(member: ApiSymbol, owner: ApiSymbol): string {
	if (owner.kind === 'enum') return 'Members';
	const isWritable = member.kind === 'property' && !member.modifiers.includes('readonly');
	if (isWritable && owner.modifiers.includes('component')) return 'Props';
	const title = titles.get(member.kind) ?? '';
	return owner.kind !== 'namespace' && isMember(member) && isStatic(member) ? staticTitle(title) : title;
}

/** Where a value and a type share a name without being a class, the checker marks the value's members as static. */
function isValueAndType(members: ListedMember[], {symbol, answer}: Subject): boolean {
	if (!answer || answer.constructors?.length || symbol.kind === 'class' || symbol.kind === 'function') return false;
	return answer.members.some(isStatic) && members.some(member => !isStatic(member.symbol));
}

/** What is written after a value's dot comes before the types in a namespace of the value's name. */
function titleOrderOf({symbol: {kind}, answer}: Subject): string[] {
	const isValue = kind === 'function' || kind === 'variable' || (kind === 'class' && answer !== undefined);
	const late = isValue ? ['Interfaces', 'Types'] : [];
	return [...titleOrder.filter(title => !late.includes(title)), ...late];
}

/** A member of the type `never` is declared only to forbid its use. */
const forbiddenRank = ({symbol}: ListedMember): number => Number(symbol.type?.text === 'never');

/** Sorts an owner's own members under titles, in a page's order. Constructors are left out. */
export function groupedByKind(members: ListedMember[], subject: Subject): MemberGroup[] {
	const hasTwoSides = isValueAndType(members, subject);
	const groups = groupBy(members, ({symbol}) => titleOf(symbol, subject.symbol));
	return titleOrderOf(subject).map(title => {
		const group = (groups.get(title) ?? []).sort((a, b) => forbiddenRank(a) - forbiddenRank(b));
		const shows = group.every(({symbol}) => hasSignature(symbol)) ? 'both' : 'summaries';
		const shown = hasTwoSides
			? title.replace(/^Static (.)(.*)/, (_, first, rest) => `${first.toUpperCase()}${rest} of the value`)
			: title;
		return {title: shown, items: group.map(({item}) => item), shows, isOfOneKind: true};
	});
}
