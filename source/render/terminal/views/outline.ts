export {nodesAlong, rootsOf} from '../../../document/pages/outline.js';
