export { gapOf, symbolOf, typeOf } from './model/annotations';
