const fence = /^\s*(?:```|~~~)/;
const blockTag = /<(?<closes>\/?)(?<name>ul|ol|dl|table|blockquote|div|p|pre)\b/gi;

/** Only tags without attributes count. One with attributes is more likely a sample of HTML. */
const startsWithProseTag = /^\s*<\/?(?:ul|ol|li|dl|dt|dd|table|tr|td|th|blockquote|p|h[1-6]|pre|br\s*\/?)>/i;

/** Removes the indentation of HTML, which Markdown would take for code. Fenced and `<pre>` text keeps its own. */
export function withHtmlUnindented(text: string): string {
	if (!text.includes('<')) return text;
	const closesParagraphs = /<\/p>/i.test(text);
	const open = {pre: 0, other: 0};
	let isFenced = false;
	const unindent = (line: string): string => {
		if (open.pre === 0 && fence.test(line)) isFenced = !isFenced;
		if (isFenced) return line;
		const result = open.pre === 0 && (open.other > 0 || startsWithProseTag.test(line)) ? line.trimStart() : line;
		if (open.pre === 0 && /^(?: {4}|\t)/.test(result)) return result;
		for (const {groups} of line.replace(/`[^`]*`/g, '').matchAll(blockTag)) {
			const name = groups?.name?.toLowerCase();
			if (name === 'p' && !closesParagraphs) continue;
			const kind = name === 'pre' ? 'pre' : 'other';
			open[kind] = Math.max(0, open[kind] + (groups?.closes ? -1 : 1));
		}
		return result;
	};
	return text.split('\n').map(unindent).join('\n');
}
