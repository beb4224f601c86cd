import type { Dialect } from '../syntax/dialect';
import type { Extension } from './model/extension';
import { lazy } from './model/type-factory';
import { pascalAbcExtension } from './pascalabc/extension';

const EXTENSIONS = { pascalabc: lazy(() => pascalAbcExtension()) };

export const extensionOf = ({ extension }: Dialect): Extension | undefined =>
  extension ? EXTENSIONS[extension]() : undefined;
