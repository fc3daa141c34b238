// Shows one page at a time, filters the symbols and switches the theme. Without it the manual is one long page.
{
	const root = document.documentElement;
	const find = selector => document.querySelector(selector);
	const mostMatches = 100;
	let manualTitle;
	let symbols;

	// At once, so that the browser never lays out the pages that are not shown.
	root.classList.add('paged');
	if (location.hash.length > 1) root.classList.add('routed');

	/** Storage can be forbidden to a page that was opened from disk. */
	function storedTheme(theme) {
		try {
			if (theme) localStorage.setItem('docwalk-theme', theme);
			return localStorage.getItem('docwalk-theme');
		} catch {
			return theme;
		}
	}

	function setTheme(theme) {
		if (theme) root.dataset.theme = theme;
	}

	function switchTheme() {
		const isDark = root.dataset.theme
			? root.dataset.theme === 'dark'
			: matchMedia('(prefers-color-scheme: dark)').matches;
		setTheme(storedTheme(isDark ? 'light' : 'dark'));
	}

	function showMenu(isShown) {
		root.classList.toggle('browsing', isShown);
		find('.menu').setAttribute('aria-expanded', isShown);
	}

	function targetOf(hash) {
		try {
			return document.getElementById(decodeURIComponent(hash.slice(1)));
		} catch {
			return null;
		}
	}

	function markInTree(page) {
		find('.tree [aria-current]')?.removeAttribute('aria-current');
		const links = [...document.querySelectorAll(`.tree a[href="#${CSS.escape(page.id)}"]`)];
		const link = links.find(each => !each.closest('details:not([open])')) ?? links[0];
		if (!link) return;
		link.setAttribute('aria-current', 'page');
		for (let owner = link.closest('details'); owner; owner = owner.parentElement.closest('details')) owner.open = true;
		link.scrollIntoView({block: 'nearest'});
	}

	/** Shows the page that the address names. Each entry of the history remembers how far it was scrolled. */
	function showTarget() {
		const target = targetOf(location.hash) ?? find('.page');
		const page = target.closest('.page') ?? find('.page');
		find('.page.current')?.classList.remove('current');
		page.classList.add('current');
		root.classList.add('routed');
		showMenu(false);
		markInTree(page);
		document.title = page.dataset.kind ? `${page.querySelector('h1').textContent} · ${manualTitle}` : manualTitle;
		if (history.state || target === page) scrollTo(0, history.state?.top ?? 0);
		else target.scrollIntoView();
	}

	const rememberScroll = () => history.replaceState({top: scrollY}, '');

	const fold = text =>
		text
			.normalize('NFKD')
			.replace(/[\u0300-\u036f]/g, '')
			.toLowerCase();

	function readSymbols() {
		return Array.from(document.querySelectorAll('main [id][data-kind]'), element => {
			const page = element.closest('.page');
			const label = element.querySelector('h1, h3').textContent;
			const isMember = element !== page;
			const owner = isMember ? page.querySelector('h1').textContent : '';
			const name = isMember ? label : label.replace(/^.*[.#](?=.)/, '');
			const initials = fold((name.match(/^.|\p{Lu}|(?<=[_\W])\p{L}/gu) ?? []).join(''));
			const {id, dataset} = element;
			return {id, kind: dataset.kind, label, owner, initials, name: fold(name), path: fold(`${owner} ${label}`)};
		});
	}

	function isSubsequence(letters, text) {
		let at = -1;
		return [...letters].every(letter => {
			at = text.indexOf(letter, at + 1);
			return at >= 0;
		});
	}

	/** Lower is better, and -1 is no match. The last word is the name, and any others are its owners. */
	function rankOf({name, initials, path}, words) {
		const word = words.at(-1);
		const whole = words.join('');
		if (name === whole) return 0;
		if (!words.slice(0, -1).every(each => path.includes(each))) return -1;
		const ways = [name === word, name.startsWith(word), initials === word, name.includes(word), path.includes(word)];
		return [...ways, word.length > 3 && name[0] === word[0] && isSubsequence(word, name)].indexOf(true);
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

	function filter() {
		const words = fold(find('.filter').value)
			.split(/[\s.#]+/)
			.filter(Boolean);
		find('.tree').hidden = words.length > 0;
		find('.matches').hidden = words.length === 0;
		if (words.length === 0) return find('.matches').replaceChildren();
		symbols ??= readSymbols().sort((a, b) => Boolean(a.owner) - Boolean(b.owner) || a.path.length - b.path.length);
		const ranked = symbols.map(symbol => ({symbol, rank: rankOf(symbol, words)})).filter(({rank}) => rank >= 0);
		const best = ranked.sort((a, b) => a.rank - b.rank).slice(0, mostMatches);
		const note = document.createElement('li');
		if (ranked.length === 0) note.textContent = 'Nothing matches';
		if (ranked.length > best.length) note.textContent = `and ${ranked.length - best.length} more`;
		find('.matches').replaceChildren(...best.map(({symbol}) => rowOf(symbol)), note);
		find('.matches').scrollTop = 0;
		select(0);
	}

	function select(step) {
		const links = [...document.querySelectorAll('.matches a')];
		const index = links.indexOf(find('.matches .selected'));
		const next = links[Math.min(Math.max(index + step, 0), links.length - 1)];
		links[index]?.classList.remove('selected');
		next?.classList.add('selected');
		next?.scrollIntoView({block: 'nearest'});
	}

	const filterKeys = new Map([
		['ArrowDown', () => select(1)],
		['ArrowUp', () => select(-1)],
		['Enter', () => find('.matches .selected')?.click()],
		['Escape', clearFilter],
	]);

	function clearFilter() {
		find('.filter').value = '';
		filter();
		find('.tree [aria-current]')?.scrollIntoView({block: 'nearest'});
	}

	function focusFilter() {
		showMenu(true);
		find('.filter').focus();
		find('.filter').select();
	}

	function onKey(event) {
		if (event.ctrlKey || event.metaKey || event.isComposing) return;
		const action = event.target === find('.filter') ? filterKeys.get(event.key) : event.key === '/' && focusFilter;
		if (!action) return;
		event.preventDefault();
		action();
	}

	function onClick({target}) {
		if (target.closest('.theme')) switchTheme();
		if (target.closest('.menu')) showMenu(!root.classList.contains('browsing'));
		if (!target.closest('a')) return;
		rememberScroll();
		showMenu(false);
	}

	setTheme(storedTheme());
	addEventListener('DOMContentLoaded', () => {
		manualTitle = document.title;
		history.scrollRestoration = 'manual';
		showTarget();
		filter();
		addEventListener('hashchange', showTarget);
		addEventListener('scrollend', rememberScroll);
		addEventListener('keydown', onKey);
		addEventListener('click', onClick);
		addEventListener('input', filter);
	});
}
