import {Box} from 'ink';
import type {ReactNode} from 'react';
import {chooserOf} from '../state/choices.js';
import {geometryOf} from '../state/geometry.js';
import type {State} from '../state/state.js';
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
			{pageProps && (chooser && list ? <PreviewPane {...pageProps} chooser={chooser} /> : <Page {...pageProps} />)}
		</Box>
	);
}

/** The whole screen. Only the rows in view are ever made. */
export function App({state}: {state: State}): ReactNode {
	const {top, hasRules, footerHeight} = geometryOf(state);
	const {overlay, size} = state;
	return (
		<Box flexDirection="column" width={size.columns} height={size.rows}>
			{top > 0 && (overlay?.kind === 'search' ? <Prompt state={state} prompt={overlay} /> : <Header state={state} />)}
			{hasRules && <TopRule state={state} />}
			<Panes state={state} />
			{hasRules && <BottomRule state={state} />}
			<Footer state={state} height={footerHeight} />
		</Box>
	);
}
