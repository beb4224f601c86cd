import type { Extension } from '../model/extension';
import { callAbcRoutines } from './calls';
import { costOf, IMPOSSIBLE } from './conversions';
import { bodiesInPlace, checkAbcDeclarations } from './declarations';
import { addedLevels, findExtensionMethod } from './members';
import { operate } from './operators';
import { abcBuiltIns } from './simple-types';
import { checkAbcStatement } from './statements';
import { abcConstant, resolveAbcSignature, resolveAbcType } from './types';
import { abcValue } from './values';

export const pascalAbcExtension = (): Extension => ({
  builtIns: abcBuiltIns,
  type: resolveAbcType,
  signature: resolveAbcSignature,
  constant: abcConstant,
  checkDeclarations: checkAbcDeclarations,
  bodiesInPlace,
  statement: checkAbcStatement,
  value: abcValue,
  operate,
  call: callAbcRoutines,
  converts: (_, value, to) => costOf(value, to) < IMPOSSIBLE,
  addedLevels,
  absentMember: findExtensionMethod,
});
