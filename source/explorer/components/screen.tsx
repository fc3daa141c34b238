import {Box} from 'ink';
import {memo, type ReactNode} from 'react';
import {chooserOf} from '../search/choices.js';
import {geometryOf} from '../state/geometry.js';
import type {State} from '../state/state.js';
import type {Dispatch} from '../store.js';
import {ChoicePane, PreviewPane} from './choice-pane.js';
import {Footer} from './footer.js';
import {Header} from './header.js';
import {LoadingPane} from './loading-pane.js';
import {PagePane} from './page-pane.js';
import {Prompt} from './prompt.js';
import {BottomRule, Divider, TopRule} from './rules.js';
import {TreePane} from './tree-pane.js';

function Panes({state}: {state: State}): ReactNode {
	const {list, page, height} = geometryOf(state);
	const chooser = chooserOf(state);
	const listProps = list && {state, width: list.width, height};
	const pageProps = page && {state, width: page.width, height};
	const Page = state.progress && state.place.view.kind !== 'help' ? LoadingPane : PagePane;
	return (
		<Box height={height} paddingLeft={(list ?? page)?.left} columnGap={1}>
			{listProps && (chooser ? <ChoicePane {...listProps} chooser={chooser} /> : <TreePane {...listProps} />)}
			{list && page && <Divider height={height} />}
			{pageProps && (chooser && list ? <PreviewPane {...pageProps} /> : <Page {...pageProps} />)}
		</Box>
	);
}

const Body = memo(({state}: {state: State}): ReactNode => {
	const {hasRules, footerHeight} = geometryOf(state);
	return (
		<>
			{hasRules && <TopRule state={state} />}
			<Panes state={state} />
			{hasRules && <BottomRule state={state} />}
			<Footer state={state} height={footerHeight} />
		</>
	);
});

type Props = {
	state: State;
	/** What all but the text field shows. It lags behind `state` while more keys are waiting. */
	shown?: State;
	dispatch: Dispatch;
};

/** The whole screen. Only the rows in view are ever made. */
export function Screen({state, shown: lagging, dispatch}: Props): ReactNode {
	const {overlay, size} = state;
	const shown = lagging?.size === size ? lagging : state;
	const header = geometryOf(shown).top > 0 && <Header state={shown} />;
	return (
		<Box flexDirection="column" width={size.columns} height={size.rows}>
			{overlay?.kind === 'search' ? (
				<Prompt state={state} prompt={overlay} hasCount={shown === state} dispatch={dispatch} />
			) : (
				header
			)}
			<Body state={shown} />
		</Box>
	);
}
