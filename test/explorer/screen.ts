// Drives the reducer and renders its states, with no terminal.
import {stripVTControlCharacters} from 'node:util';
import {renderToString} from 'ink';
import {createElement} from 'react';
import {Screen} from '../../source/explorer/components/screen.js';
import {type Action, reduce} from '../../source/explorer/reducer.js';
import type {State} from '../../source/explorer/state/state.js';

export const key = (name: string): Action => ({type: 'key', key: name});

export const press = (state: State, ...names: string[]) => names.map(key).reduce(reduce, state);

export const screenOf = (state: State) =>
	stripVTControlCharacters(renderToString(createElement(Screen, {state, dispatch() {}}), state.size));
