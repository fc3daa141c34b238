import {createHash} from 'node:crypto';
import http from 'node:http';
import type {AddressInfo} from 'node:net';
import path from 'node:path';
import {gzipSync} from 'node:zlib';
import {onTestFinished} from 'vitest';
import {folderWith} from '../../support/folder.js';

/** One version of a package: its `package.json`, and its other files. */
export type Published = {name: string; version: string; files?: Record<string, string>; [field: string]: unknown};

function tarEntry(name: string, text: string): Buffer {
	const body = Buffer.from(text);
	const header = Buffer.alloc(512);
	header.write(`package/${name}`);
	header.write('0000644', 100);
	header.write(body.length.toString(8).padStart(11, '0'), 124);
	header.write('        0', 148);
	const checksum = header.reduce((sum, byte) => sum + byte, 0);
	header.write(`${checksum.toString(8).padStart(6, '0')}\0`, 148);
	return Buffer.concat([header, body, Buffer.alloc(-body.length & 511)]);
}

function tarballOf({files, ...manifest}: Published): Buffer {
	const entries = Object.entries({'package.json': JSON.stringify(manifest), ...files});
	return gzipSync(Buffer.concat([...entries.map(([name, text]) => tarEntry(name, text)), Buffer.alloc(1024)]));
}

/** A registry on loopback, until the test ends. `env` makes npm use it alone, with a cache and settings of its own. */
export async function mockRegistry(packages: Published[]) {
	const requests: string[] = [];
	const state = {holdsTarballs: false};
	const tarballPath = ({name, version}: Published) => `/${name}/-/${version}.tgz`;
	const server = http.createServer((request, response) => {
		const wanted = decodeURIComponent(request.url ?? '');
		requests.push(wanted);
		const packed = packages.find(each => tarballPath(each) === wanted);
		if (packed) return state.holdsTarballs || response.end(tarballOf(packed));
		const versions = packages.filter(({name}) => `/${name}` === wanted);
		response.writeHead(versions.length > 0 ? 200 : 404, {'content-type': 'application/json'});
		const described = versions.map(each => {
			const integrity = `sha512-${createHash('sha512').update(tarballOf(each)).digest('base64')}`;
			return [each.version, {...each, files: undefined, dist: {tarball: url + tarballPath(each), integrity}}];
		});
		const latest = versions.at(-1)?.version;
		response.end(
			JSON.stringify({name: wanted.slice(1), 'dist-tags': {latest}, versions: Object.fromEntries(described)}),
		);
	});
	await new Promise<void>(resolve => server.listen(0, '127.0.0.1', resolve));
	const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
	const stop = () => {
		server.closeAllConnections();
		server.close();
	};
	onTestFinished(stop);
	const home = folderWith({user: `registry=${url}`, global: ''});
	const inherited = Object.keys(process.env).filter(name => /^npm_config_|_proxy$/i.test(name));
	const env = {
		...Object.fromEntries(inherited.map(name => [name, undefined])),
		npm_config_userconfig: path.join(home, 'user'),
		npm_config_globalconfig: path.join(home, 'global'),
		npm_config_cache: path.join(home, 'cache'),
	};
	return {url, env, requests, state, stop};
}
