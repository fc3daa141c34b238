export {counted} from '../../../document/counted.js';
