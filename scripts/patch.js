import fs from 'node:fs';

/**
 * An esbuild plugin that edits a dependency's text. The build fails if no bundled file matches `file`, or if one that
 * matches no longer contains `target`, so that an upgrade cannot silently undo the edit.
 */
export function patch(file, target, edit) {
	return {
		name: 'patch',
		setup({onLoad, onEnd}) {
			let isApplied = false;
			onLoad({filter: file}, ({path}) => {
				const code = fs.readFileSync(path, 'utf8');
				isApplied = true;
				if (!code.includes(target)) throw new Error(`${path} no longer contains "${target}"`);
				return {contents: edit(code, target)};
			});
			onEnd(() => (isApplied ? undefined : {errors: [{text: `no bundled file matches ${file}`}]}));
		},
	};
}
