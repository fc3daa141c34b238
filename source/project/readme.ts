import {peekText} from '../input/text/read-file.js';
import type {Project} from './project.js';

/** The Markdown of the project's README, if it has one that can be read. */
export const readmeOf = ({readmeFile}: Project): string | undefined => (readmeFile ? peekText(readmeFile) : undefined);
