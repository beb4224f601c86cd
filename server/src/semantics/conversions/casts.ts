export * from '../expressions/casts';
