export * from '../expressions/coerce';
