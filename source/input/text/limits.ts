/** The largest file that is read, in bytes. TypeScript's own compiler has 9 MB. */
export const maxFileBytes = 20 * 1024 * 1024;

/** The most source files in one project. */
export const maxFiles = 100_000;
