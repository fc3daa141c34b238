import {type Key, useInput, usePaste} from 'ink';
import type {UserInput} from '../reducer.js';
import type {Dispatch} from '../store.js';

/** The keymap's names for the keys that Ink reports by a flag. */
const namedKeys: [flag: keyof Key, name: string][] = [
	['upArrow', '↑'],
	['downArrow', '↓'],
	['leftArrow', '←'],
	['rightArrow', '→'],
	['pageUp', 'PgUp'],
	['pageDown', 'PgDn'],
	['home', 'Home'],
	['end', 'End'],
	['return', 'Enter'],
	['escape', 'Esc'],
	['tab', 'Tab'],
	['backspace', 'Backspace'],
	['delete', 'Delete'],
];

/** Ink has no mouse, and passes a report on as text without its escape code. */
const mouseReport = /^\[<(?<button>\d+);(?<column>\d+);(?<row>\d+)M$/;
const modifierBits = 0b1_1100;
const buttons = {left: 0, wheelUp: 64, wheelDown: 65};

function mouseInput(input: string): UserInput | undefined {
	const report = mouseReport.exec(input)?.groups;
	if (!report) return undefined;
	const point = {column: Number(report.column) - 1, row: Number(report.row) - 1};
	const button = Number(report.button) & ~modifierBits;
	if (button === buttons.left) return {type: 'click', ...point};
	if (button === buttons.wheelUp) return {type: 'wheel', notches: -1, ...point};
	return button === buttons.wheelDown ? {type: 'wheel', notches: 1, ...point} : undefined;
}

function keyName(input: string, key: Key): string | undefined {
	const named = namedKeys.find(([flag]) => key[flag])?.[1];
	if (named === 'Tab' && key.shift) return 'Shift-Tab';
	const name = named ?? (/^\P{Control}$/u.test(input) ? input.replace(' ', 'Space') : undefined);
	return name && `${key.ctrl ? 'Ctrl-' : ''}${key.meta ? 'Alt-' : ''}${name}`;
}

function keyInput(input: string, key: Key): UserInput {
	const name = keyName(input, key);
	return name ? {type: 'key', key: name} : {type: 'unknown-key'};
}

/** Sends keys, clicks and pasted text to the reducer. */
export function useKeys(dispatch: Dispatch): void {
	useInput((input, key) => dispatch(mouseInput(input) ?? keyInput(input, key)));
	usePaste(text => dispatch({type: 'paste', text}));
}
