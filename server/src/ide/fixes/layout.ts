export { inCaseOf, Layout } from '../editing/layout';
