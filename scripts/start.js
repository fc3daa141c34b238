// Runs the built docwalk. npm moves to the project's root, so this goes back to where the user typed the command.

const hasArguments = process.argv.length > 2;

if (hasArguments) process.chdir(process.env.INIT_CWD ?? '.');
await import(new URL('../dist/cli.js', import.meta.url));
