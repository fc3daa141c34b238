import type {Effect} from '../state/state.js';
import type {Store} from '../store.js';
import type {Terminal} from '../terminal/terminal.js';
import {ignoreIfAborted} from './aborts.js';
import {openInBrowser} from './browser.js';
import {copy} from './clipboard.js';
import {editorCommand, runEditor} from './editor.js';
import {openPackage} from './open.js';
import {prepareSearch, prepareSubject} from './prepare.js';

/** What effects act on. */
export type EffectContext = Pick<Store, 'keys' | 'dispatch' | 'getState'> & {terminal: Terminal; quit(): void};

const preparations = {search: prepareSearch, subject: prepareSubject};

type EffectOf<Kind> = Extract<Effect, {kind: Kind}>;

const notify = (context: EffectContext, notice: string | undefined): void => context.dispatch({type: 'notice', notice});

/** Keeps further keys until the work has ended, because they are meant for where it leads. Esc cancels the work. */
function holdKeysDuring(context: EffectContext, work: (signal: AbortSignal) => Promise<void>): void {
	const controller = new AbortController();
	const release = context.keys.hold(() => {
		controller.abort();
		notify(context, undefined);
		release();
	});
	work(controller.signal).then(release, ignoreIfAborted(controller.signal));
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

async function prepare(
	{preparation, key}: EffectOf<'prepare'>,
	{dispatch, getState}: EffectContext,
	signal: AbortSignal,
) {
	await preparations[preparation]({dispatch, getState, signal});
	if (!signal.aborted) dispatch({type: 'retry', key});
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
			holdKeysDuring(context, signal => openPackage(effect, context.dispatch, signal));
			break;
		case 'prepare':
			holdKeysDuring(context, signal => prepare(effect, context, signal));
			break;
	}
}
