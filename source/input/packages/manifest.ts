export {splitSpecifier} from '../imports/specifiers.js';
