// Shows one page at a time. Without scripts the manual is one long page.
{
	const {classList} = document.documentElement;
	const find = selector => document.querySelector(selector);
	const manualTitle = document.title;
	const maxOpenRows = 40;

	// At once, so that the browser never lays out the pages that are not shown.
	classList.add('paged');

	/** On a narrow screen the sidebar takes the place of the page. */
	function showMenu(isShown) {
		classList.toggle('browsing', isShown);
		find('.menu')?.setAttribute('aria-expanded', isShown);
		if (isShown) find('.tree [aria-current]')?.scrollIntoView({block: 'center'});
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
		const [row, tree] = [link.getBoundingClientRect(), find('.tree').getBoundingClientRect()];
		if (row.top < tree.top || row.bottom > tree.bottom) link.scrollIntoView({block: 'center'});
	}

	/** Shows the page that the address names, scrolled as it was if the reader has come back to it. */
	function showTarget() {
		const target = targetOf(location.hash) ?? find('.page');
		const page = target.closest('.page') ?? find('.page');
		find('.page.current')?.classList.remove('current');
		page.classList.add('current');
		markInTree(page);
		document.title = page.dataset.kind ? `${page.querySelector('h1').textContent} · ${manualTitle}` : manualTitle;
		if (history.state || target === page) scrollTo(0, history.state?.top ?? 0);
		else target.scrollIntoView();
	}

	const rememberScroll = () => history.replaceState({top: scrollY}, '');

	function onClick({target}) {
		if (target.closest('.menu')) showMenu(!classList.contains('browsing'));
		const link = target.closest('a[href]');
		if (!link) return;
		showMenu(false);
		if (link.href !== location.href) rememberScroll();
	}

	/** Source code waits as text until it is opened. */
	function onToggle({target}) {
		const waiting = target.querySelector(':scope > noscript');
		if (waiting) waiting.outerHTML = waiting.textContent;
	}

	/** A large manual takes a while to arrive. A page is shown as soon as it is whole. */
	function showWhenLoaded() {
		const page = location.hash ? targetOf(location.hash)?.closest('.page') : find('.page');
		if (page?.nextElementSibling || document.readyState !== 'loading') showTarget();
		else setTimeout(showWhenLoaded, 20);
	}

	/** Opens the whole tree if it is short enough to fit the screen. */
	function openSmallTree() {
		if (document.querySelectorAll('.tree li').length > maxOpenRows) return;
		for (const branch of document.querySelectorAll('.tree details')) branch.open = true;
	}

	history.scrollRestoration = 'manual';
	showWhenLoaded();
	addEventListener('DOMContentLoaded', openSmallTree);
	addEventListener('hashchange', showWhenLoaded);
	addEventListener('scrollend', rememberScroll);
	addEventListener('click', onClick);
	addEventListener('toggle', onToggle, {capture: true});
}
