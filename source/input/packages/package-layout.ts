export {sourceFolders} from '../imports/source-of-output.js';
