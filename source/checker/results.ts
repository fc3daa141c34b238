import {TypeFlags} from 'typescript/async';
import type {Outcome} from './answer.js';
import {findStart} from './locate/find-start.js';
import {signaturesOf} from './locate/subject.js';
import {type FileStamps, mergeStamps} from './programs/file-stamps.js';
import type {Program} from './programs/program.js';
import type {ProgramSet} from './programs/programs.js';
import type {DeclarationPlace} from './question.js';

async function printResult(program: Program, place: DeclarationPlace): Promise<string | null> {
	const subject = await findStart(program, place);
	const [signature] = subject ? await signaturesOf(subject, 'call') : [];
	const type = signature ? await signature.getReturnType() : subject?.value;
	if (!type || type.flags & (TypeFlags.Any | TypeFlags.Unknown)) return null;
	return program.checker.typeToString(await program.checker.getBaseTypeOfLiteralType(type));
}

/** For each declaration, the text of what it returns, or else of its type. It is `null` where that is unknown. */
export async function printResults(
	places: DeclarationPlace[],
	programs: ProgramSet,
): Promise<{outcome: Outcome<(string | null)[]>; stamps?: FileStamps}> {
	const used = new Set<Program>();
	const results = places.map(async place => {
		const program = await programs.programFor(place.file);
		used.add(program);
		return printResult(program, place).catch(() => null);
	});
	return {outcome: {answer: await Promise.all(results)}, stamps: mergeStamps([...used].map(each => each.stamps))};
}
