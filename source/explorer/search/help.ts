import type {HelpTopic} from '../../document/view.js';

/** The forms that a query can take. The help shows them, and so does an empty search. */
export const searchHelp: HelpTopic = {
	title: 'What to search for',
	entries: [
		['readFile', 'a name, misspelt or not'],
		['rfs', 'initials: readFileSync'],
		['stream pipe', 'an owner and its member'],
		['z.string().', 'what can follow the dot; Tab completes'],
		['dep: debounce', 'the exports of all dependencies'],
		['dep: z.string().', 'what can follow, in a dependency'],
		['class: stream', 'one kind of symbol'],
		['-> Stream', 'what returns one'],
		['Stream ->', 'what takes one'],
		['Url -> Path', 'from one type to another'],
		['end of file', 'words in descriptions'],
	],
};

/** The same forms in a few words, for the footer. */
export const searchTips = ['value.', 'call().', 'dep: name', 'class: name', '-> Returned'];
