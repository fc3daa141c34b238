import module from 'node:module';

/** Node 22 and later can keep the bytecode of the modules that they load, which shortens every later start. */
export function enableCompileCache(): void {
	(module as {enableCompileCache?: () => void}).enableCompileCache?.();
}
