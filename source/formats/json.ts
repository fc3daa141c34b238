import type {Formatter} from './formatter.js';

/** `JSON.stringify` leaves these as they are, and a terminal would obey them. */
const rawControls = /[\u007f-\u009f]/g;

const escaped = (control: string): string => `\\u00${control.charCodeAt(0).toString(16)}`;

/** Any plain data as indented JSON that is safe to print on a terminal. */
export const jsonText = (data: unknown): string =>
	`${JSON.stringify(data, null, '\t').replace(rawControls, escaped)}\n`;

/** The whole model as JSON. */
export const jsonFormatter: Formatter = {generate: project => jsonText(project.api.model)};
