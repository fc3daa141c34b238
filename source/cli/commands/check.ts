import type {Project} from '../../project/project.js';
import {type CommandResult, diagnosticLine} from '../lines.js';

/** `--check`: every diagnostic, one a line. */
export function check(project: Project): CommandResult {
	const {diagnostics} = project.api.model;
	return {text: diagnostics.map(diagnosticLine).join(''), exitCode: diagnostics.length > 0 ? 1 : 0};
}
