export {listedReferences} from '../../../document/pages/references.js';
