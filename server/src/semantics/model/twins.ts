import { fileOf, startOf } from '../../text/span';
import type { TypeBase } from './types';

/** A unit is read once for Delphi and once for Free Pascal, and a file outside any project may see both readings. */
export function areTwinDeclarations({ declaration: a }: TypeBase, { declaration: b }: TypeBase): boolean {
  if (!a || !b || a.key !== b.key || !a.name || !b.name || a.module === b.module || a.module?.file !== b.module?.file)
    return false;
  return fileOf(a.name) === fileOf(b.name) && startOf(a.name) === startOf(b.name);
}
