import {createHash} from 'node:crypto';

/** A short name for some data, which changes whenever the data does. */
export const digestOf = (data: string | Buffer): string => createHash('sha1').update(data).digest('hex');
