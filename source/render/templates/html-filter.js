// The filter box: while it holds text, the best matches among all symbols stand in the place of the tree.
{
	const find = selector => document.querySelector(selector);
	const maxMatches = 100;
	let symbols;

	const fold = text =>
		text
			.normalize('NFKD')
			.replace(/[\u0300-\u036f]/g, '')
			.toLowerCase();

	function symbolOf(element) {
		const page = element.closest('.page');
		const label = element.querySelector('h1, h3').textContent;
		const owner = element === page ? '' : page.querySelector('h1').textContent;
		const name = owner ? label : label.replace(/^.*[.#](?=.)/, '');
		const initials = fold((name.match(/^.|\p{Lu}|(?<=[_\W])\p{L}/gu) ?? []).join(''));
		const {id, dataset} = element;
		const folded = {name: fold(name), within: fold(owner), path: fold(`${owner} ${label}`)};
		return {id, kind: dataset.kind, label, owner, initials, ...folded};
	}

	/** Pages before members, and short names first. */
	function readSymbols() {
		const all = Array.from(document.querySelectorAll('main [id][data-kind]'), symbolOf);
		return all.sort((a, b) => Boolean(a.owner) - Boolean(b.owner) || a.path.length - b.path.length);
	}

	function isAbbreviation(word, name) {
		let at = -1;
		for (const letter of word) {
			at = name.indexOf(letter, at + 1);
			if (at < 0) return false;
		}
		return word.length > 3 && word[0] === name[0];
	}

	/** Lower is better, and -1 is no match. The last word is the name, and any others are its owners. */
	function rankOf({name, initials, path, within}, words) {
		const word = words.at(-1);
		if (name === words.join('')) return 0;
		if (!words.slice(0, -1).every(each => path.includes(each) || isAbbreviation(each, within))) return -1;
		const ways = [name === word, name.startsWith(word), initials === word, name.includes(word), path.includes(word)];
		return [...ways, isAbbreviation(word, name)].indexOf(true);
	}

	function rowOf({id, kind, label, owner}) {
		const row = document.createElement('li');
		const link = row.appendChild(document.createElement('a'));
		link.href = `#${id}`;
		link.dataset.kind = kind;
		link.textContent = label;
		if (owner) link.appendChild(document.createElement('small')).textContent = owner;
		return row;
	}

	function select(step) {
		const links = [...document.querySelectorAll('.matches a')];
		const index = links.indexOf(find('.matches .selected'));
		const next = links[Math.min(Math.max(index + step, 0), links.length - 1)];
		links[index]?.classList.remove('selected');
		next?.classList.add('selected');
		next?.scrollIntoView({block: 'nearest'});
	}

	function showMatches(words) {
		symbols ??= readSymbols();
		const ranked = symbols.map(symbol => ({symbol, rank: rankOf(symbol, words)})).filter(({rank}) => rank >= 0);
		const best = ranked.sort((a, b) => a.rank - b.rank).slice(0, maxMatches);
		const note = document.createElement('li');
		if (ranked.length === 0) note.textContent = 'Nothing matches';
		if (ranked.length > best.length) note.textContent = `and ${ranked.length - best.length} more`;
		find('.matches').replaceChildren(...best.map(({symbol}) => rowOf(symbol)), note);
		select(0);
	}

	function filter() {
		const words = fold(find('.filter').value).match(/[^\s.#]+/g);
		find('.tree').hidden = Boolean(words);
		find('.matches').hidden = !words;
		if (words) showMatches(words);
		else find('.tree [aria-current]')?.scrollIntoView({block: 'nearest'});
	}

	function clear() {
		find('.filter').value = '';
		filter();
	}

	function focus() {
		if (!find('.filter').checkVisibility()) find('.menu').click();
		find('.filter').focus();
		find('.filter').select();
	}

	const keysInFilter = new Map([
		['ArrowDown', () => select(1)],
		['ArrowUp', () => select(-1)],
		['Enter', () => find('.matches:not([hidden]) .selected')?.click()],
		['Escape', clear],
	]);

	addEventListener('keydown', event => {
		if (event.ctrlKey || event.metaKey || event.isComposing) return;
		const action = event.target.matches('.filter') ? keysInFilter.get(event.key) : event.key === '/' && focus;
		if (!action) return;
		event.preventDefault();
		action();
	});
	addEventListener('DOMContentLoaded', () => {
		find('.filter').addEventListener('input', filter);
		// Something may have been typed while the page loaded.
		filter();
	});
}
