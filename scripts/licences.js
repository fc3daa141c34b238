import fs from 'node:fs';
import path from 'node:path';

const packageFolderOf = file => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? [];

/** Some packages are bundles themselves, and ship their own dependencies' licences in a subfolder. */
function licenceFilesIn(folder) {
	return ['.', 'build', 'dist']
		.map(name => path.join(folder, name))
		.filter(each => fs.existsSync(each))
		.flatMap(each => fs.readdirSync(each).map(name => path.join(each, name)))
		.filter(file => /^(?:licen[cs]e|copying|notice)/i.test(path.basename(file)) && fs.statSync(file).isFile());
}

function noticeOf(folder) {
	const {name, version, license, author} = JSON.parse(fs.readFileSync(path.join(folder, 'package.json'), 'utf8'));
	const texts = licenceFilesIn(folder).map(file => fs.readFileSync(file, 'utf8').trim());
	if (texts.length === 0 && !license) throw new Error(`${name} is bundled but states no licence`);
	const text = texts.join('\n\n') || `Licensed under ${license} by ${author?.name ?? author ?? 'its authors'}.`;
	return `${name} ${version}\n\n${text}\n`;
}

/** The licences of the packages that these bundled files come from, as one text. */
export function licencesOf(files) {
	const notices = new Set([...new Set(files.flatMap(packageFolderOf))].map(noticeOf));
	return ["docwalk's bundle includes these packages.\n", ...[...notices].sort()].join(`\n${'-'.repeat(80)}\n\n`);
}
