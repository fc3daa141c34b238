// The button that switches between light and dark. Until it is pressed, the page follows the system.
{
	const {dataset} = document.documentElement;

	/** Storage can be forbidden to a page that was opened from disk. */
	function remembered(theme) {
		try {
			if (theme) localStorage.setItem('docwalk-theme', theme);
			return localStorage.getItem('docwalk-theme');
		} catch {
			return theme;
		}
	}

	if (remembered()) dataset.theme = remembered();
	addEventListener('click', ({target}) => {
		if (!target.closest('.theme')) return;
		const isDark = dataset.theme ? dataset.theme === 'dark' : matchMedia('(prefers-color-scheme: dark)').matches;
		dataset.theme = remembered(isDark ? 'light' : 'dark');
	});
}
