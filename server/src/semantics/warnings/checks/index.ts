import type { Warning } from '../warning';
import { abstractConstructed } from './abstract-constructed';
import { deprecated } from './deprecated';
import { emptyStatement } from './empty-statement';
import { hiddenMethod } from './hidden-method';
import { unreachableCode } from './unreachable-code';
import { unreadVariable } from './unread-variable';
import { unsetResult } from './unset-result';
import { unsetVariable } from './unset-variable';
import { unusedDeclaration } from './unused-declaration';
import { unusedMember } from './unused-member';
import { unusedParameter } from './unused-parameter';
import { unusedUnit } from './unused-unit';
import { unusedVariable } from './unused-variable';

export const WARNINGS: readonly Warning[] = [
  unusedVariable,
  unreadVariable,
  unusedParameter,
  unusedMember,
  unusedDeclaration,
  unusedUnit,
  unsetVariable,
  unsetResult,
  unreachableCode,
  abstractConstructed,
  hiddenMethod,
  deprecated,
  emptyStatement,
];
