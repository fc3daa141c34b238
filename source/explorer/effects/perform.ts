import {causeOf} from '../../input/text/causes.js';
import type {Effect} from '../state/state.js';
import type {Dispatch} from '../store.js';
import type {KeyQueue} from '../terminal/key-queue.js';
import type {Terminal} from '../terminal/terminal.js';
import {openInBrowser} from './browser.js';
import {copy} from './clipboard.js';
import {editorCommand, runEditor} from './editor.js';

/** What effects act on. */
export type EffectContext = {terminal: Terminal; keys: KeyQueue; dispatch: Dispatch; quit(): void};

type EffectOf<Kind> = Extract<Effect, {kind: Kind}>;

const notify = (context: EffectContext, notice: string | undefined): void => context.dispatch({type: 'notice', notice});

/** Keeps further keys until the work has ended, because they are meant for where it leads. Esc cancels the work. */
function holdKeysDuring(context: EffectContext, work: (signal: AbortSignal) => Promise<void>): void {
	const controller = new AbortController();
	context.keys.hold(() => {
		controller.abort();
		notify(context, undefined);
		context.keys.release();
	});
	void work(controller.signal).then(() => controller.signal.aborted || context.keys.release());
}

function edit({path, line}: EffectOf<'edit'>, context: EffectContext): void {
	const command = editorCommand(path, line);
	if (command)
		holdKeysDuring(context, async () => notify(context, await context.terminal.handOver(() => runEditor(command))));
	else notify(context, 'No editor is set. Name one in $VISUAL or $EDITOR.');
}

async function browse(url: string, context: EffectContext): Promise<void> {
	if (await openInBrowser(url)) return;
	copy(url);
	notify(context, `No browser opened, so the address was copied: ${url}`);
}

async function openPackage({project, link, fromFile}: EffectOf<'open'>, context: EffectContext, signal: AbortSignal) {
	try {
		const {openExternal} = await import('../../project/external.js');
		const opened = await openExternal(project, link, {from: fromFile, signal});
		if (!signal.aborted) context.dispatch({type: 'opened', ...opened});
	} catch (error) {
		if (!signal.aborted) context.dispatch({type: 'unopened', link, cause: causeOf(error)});
	}
}

/** Does what the reducer has asked for. */
export function perform(effect: Effect, context: EffectContext): void {
	switch (effect.kind) {
		case 'quit':
			context.quit();
			break;
		case 'suspend':
			context.terminal.stopJob();
			break;
		case 'repaint':
			void context.terminal.redraw();
			break;
		case 'edit':
			edit(effect, context);
			break;
		case 'copy':
			copy(effect.text);
			break;
		case 'browse':
			void browse(effect.url, context);
			break;
		case 'open':
			holdKeysDuring(context, signal => openPackage(effect, context, signal));
			break;
	}
}
