import type {Input} from '../input/input.js';
import type {Steps} from '../model/steps.js';
import type {LoadOptions, Project} from './project.js';

/** What to load, and how. */
export type Request = {find(): Steps<Input>; options: LoadOptions};

/** Where a project came from: enough to load it again, and to tell whether that changed anything. */
export type Origin = Request & {input: Input; fingerprint: string; startedAt: number};

/** Kept beside the projects rather than in them, because `Project` is public. */
export const origins = new WeakMap<Project, Origin>();
