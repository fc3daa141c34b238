import {type ReactNode, useSyncExternalStore} from 'react';
import {useChecker} from '../hooks/use-checker.js';
import {useKeys} from '../hooks/use-keys.js';
import {usePrefetch} from '../hooks/use-prefetch.js';
import {type ProjectSource, useProject} from '../hooks/use-project.js';
import {useReading} from '../hooks/use-reading.js';
import {useSearch} from '../hooks/use-search.js';
import {useTerminal} from '../hooks/use-terminal.js';
import type {Store} from '../store.js';
import type {Terminal} from '../terminal/terminal.js';
import {Screen} from './screen.js';

type Props = {source: ProjectSource; store: Store; terminal: Terminal};

/** The explorer: the screen, and the hooks that feed its state. */
export function App({source, store, terminal}: Props): ReactNode {
	const state = useSyncExternalStore(store.subscribe, store.getState);
	const shown = useSyncExternalStore(store.subscribe, store.getShownState);
	const {dispatch} = store;
	const quit = useTerminal(terminal, store);
	useKeys(dispatch);
	useProject(source, dispatch, terminal, quit);
	useSearch(shown, dispatch);
	useChecker(shown, dispatch);
	useReading(shown, dispatch);
	usePrefetch(shown);
	return <Screen state={state} shown={shown} dispatch={dispatch} />;
}
