/** What `--help` prints. */
export const help = `Explore a JavaScript or TypeScript API in the terminal.

Usage
  docwalk                        explore this project and its dependencies
  docwalk PATH | PACKAGE ...     explore folders, files and installed packages
  docwalk npm:NAME[@VERSION]     fetch a package that is not installed

Ask
  --at SYMBOL                    start the explorer at a name or an expression
  --show SYMBOL                  print that page and exit
  --written                      with --show: whole declarations, as written
  --uses SYMBOL                  print where your code uses it
  --search QUERY                 print the best 20 matches, one a line
  --check                        print diagnostics; exit 1 if there are any
  -f, --formatter NAME|FILE      json, markdown, html, ast, tree, or a module
  -o, --output PATH              write there instead of to standard output
  --templates DIR                your own templates for markdown and html
  --private                      put private symbols in markdown and html

Read
  -d, --directory DIR            read this folder
  -p, --pattern REGEXP           read only the files whose path matches
  --exclude GLOB                 leave out these paths; can be repeated
  --dialect auto|short|jsdoc     how the comments are written
  --plugin FILE                  load a plugin; can be repeated
  --no-cache                     neither read nor write the cache

Other
  --no-mouse                     leave the mouse to the terminal
  --input A,B  --json-output     short-jsdoc's spellings of paths and -f ast
  -h, --help  -v, --version

Examples
  docwalk hono
  docwalk npm:zod --show "z.string().email"
  docwalk --search "dep: debounce"
  docwalk node:fs --show readFile
  docwalk three --search "Matrix4 -> Quaternion"
  docwalk src -f html -o api.html

In the explorer, ? lists the keys. When piped, docwalk prints JSON.
`;
