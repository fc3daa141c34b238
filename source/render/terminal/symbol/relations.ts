export {byName} from '../../../document/symbol/relations.js';
