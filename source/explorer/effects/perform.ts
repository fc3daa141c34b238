import {causeOf} from '../../input/text/causes.js';
import type {Action} from '../reducer.js';
import type {Effect} from '../state/state.js';
import type {Terminal} from '../terminal/terminal.js';
import {openInBrowser} from './browser.js';
import {copy} from './clipboard.js';
import {editorCommand, runEditor} from './editor.js';

/** What effects act on. */
export type World = {
	terminal: Terminal;
	dispatch(action: Action): void;
	quit(): void;
	/** Keeps further keys until the work has ended, because they are meant for where it leads. Esc calls it off. */
	waitFor(work: (signal: AbortSignal) => Promise<void>): void;
};

type EffectOf<Kind> = Extract<Effect, {kind: Kind}>;

const notify = (world: World, notice: string | undefined): void => world.dispatch({type: 'notice', notice});

function edit({path, line}: EffectOf<'edit'>, world: World): void {
	const command = editorCommand(path, line);
	if (command) world.waitFor(async () => notify(world, await world.terminal.lend(() => runEditor(command))));
	else notify(world, 'No editor is set. Name one in $VISUAL or $EDITOR.');
}

async function browse(url: string, world: World): Promise<void> {
	if (await openInBrowser(url)) return;
	copy(url);
	notify(world, `No browser opened, so the address was copied: ${url}`);
}

async function openPackage({project, link, fromFile}: EffectOf<'open'>, world: World, signal: AbortSignal) {
	try {
		const {openExternal} = await import('../../project/external.js');
		const opened = await openExternal(project, link, {from: fromFile, signal});
		if (!signal.aborted) world.dispatch({type: 'opened', ...opened});
	} catch (error) {
		if (!signal.aborted) world.dispatch({type: 'unopened', link, cause: causeOf(error)});
	}
}

/** Does what the reducer has asked for. */
export function perform(effect: Effect, world: World): void {
	switch (effect.kind) {
		case 'quit':
			world.quit();
			break;
		case 'suspend':
			world.terminal.suspend();
			break;
		case 'repaint':
			world.terminal.redraw();
			break;
		case 'edit':
			edit(effect, world);
			break;
		case 'copy':
			copy(effect.text);
			break;
		case 'browse':
			void browse(effect.url, world);
			break;
		case 'open':
			world.waitFor(signal => openPackage(effect, world, signal));
			break;
	}
}
