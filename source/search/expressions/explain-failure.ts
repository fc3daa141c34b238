import type {Failure} from '../../checker/answer.js';
import type {Question} from '../../checker/question.js';
import {type Expression, printExpression} from './parse-expression.js';

/** Which part of an expression failed and why: `z.string() has no member "emial"`. */
export function explainFailure(
	expression: Expression,
	question: Question,
	{cause, reason, step = -1}: Failure,
): string {
	if (cause !== 'not-found') return `${printExpression(expression)} cannot be worked out: ${reason}`;
	if (step < 0) return reason;
	// The question has only the steps that the model could not take, which are the last ones.
	const steps = expression.steps.slice(0, expression.steps.length - question.steps.length + step);
	return `${printExpression({...expression, steps})} ${reason}`;
}

const maxDistance = 0.5;

/** The end of a message that offers the names most like a wrong one, or nothing if none is like it. */
export async function nearestNames(wrong: string, names: string[]): Promise<string> {
	const {default: Fuse} = await import('fuse.js');
	const found = new Fuse(names, {threshold: 0.45, includeScore: true}).search(wrong);
	const distance = ({item, score = 0}: (typeof found)[number]): number =>
		score + Math.abs(item.length - wrong.length) / 20;
	const nearest = found
		.filter(each => distance(each) <= maxDistance)
		.sort((a, b) => distance(a) - distance(b))
		.slice(0, 3);
	if (nearest.length === 0) return '';
	return `; the nearest ${nearest.length > 1 ? 'are' : 'is'} ${nearest.map(({item}) => item).join(', ')}`;
}
