export { addUnit } from '../editing/uses-clauses';
