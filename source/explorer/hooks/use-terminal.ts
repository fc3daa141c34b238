import {useApp} from 'ink';
import {useCallback, useLayoutEffect} from 'react';
import {perform} from '../effects/perform.js';
import type {Store} from '../store.js';
import type {Terminal} from '../terminal/terminal.js';

/** Connects the terminal to Ink and the store, and carries out the reducer's effects. Returns a function that quits. */
export function useTerminal(terminal: Terminal, store: Store): (error?: Error) => void {
	const {exit, suspendTerminal} = useApp();
	const quit = useCallback(
		(error?: Error) => {
			terminal.close();
			exit(error);
		},
		[terminal, exit],
	);
	useLayoutEffect(() => {
		const {dispatch, getState, keys} = store;
		terminal.host = {suspendTerminal, onResize: size => dispatch({type: 'resize', size})};
		store.onEffect = effect => perform(effect, {terminal, keys, dispatch, getState, quit});
	}, [terminal, store, quit, suspendTerminal]);
	return quit;
}
