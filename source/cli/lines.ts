import type {ApiSymbol, Diagnostic} from '../model/symbol.js';
import {printable} from '../render/printable.js';

/** `label <TAB> kind <TAB> file:line`. */
export const symbolLine = (label: string, {kind, file, line}: ApiSymbol): string =>
	`${printable(label)}\t${kind}\t${printable(file)}:${line}\n`;

/** `file:line: message`, as compilers print and editors read. */
export const diagnosticLine = ({file, line, message}: Diagnostic): string =>
	`${printable(`${file}:${line}: ${message}`)}\n`;

/** A whole text, or its pieces in order. */
export type Text = string | Generator<string>;

/** What a command returns: its output, its exit code, and perhaps a message for standard error. */
export type CommandResult = {text: Text; exitCode: 0 | 1; message?: string};

/** Prints one line on standard error. */
export function printMessage(message: string): void {
	process.stderr.write(`docwalk: ${printable(message)}\n`);
}
