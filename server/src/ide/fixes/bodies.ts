export { routinesLackingBodies } from '../editing/bodies';
