export {targetOf} from '../../document/links.js';
