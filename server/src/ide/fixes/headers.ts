export { bodyHeader, declarationHeader, type Header } from '../editing/headers';
