import { addAnyUnit, addNearUnit } from './add-unit';
import { addAddressOperator } from './address-operator';
import { bracketComparisons } from './bracket-comparisons';
import { convertText } from './convert-text';
import { createRoutine } from './create-routine';
import { declareVariable } from './declare-variable';
import { addGenericKeyword } from './generic-keyword';
import { alignHeaders } from './header-mismatch';
import { implementInterface } from './implement-interface';
import { mendIntegerOperands } from './integer-operands';
import { addMissingBodies } from './missing-bodies';
import { addMissingMembers } from './missing-members';
import { addAdvisedDirective } from './mode-directive';
import { readAsPascalAbc } from './pascal-abc';
import { callPower } from './power';
import { renameConversion } from './python-conversion';
import type { QuickFix } from './quick-fix';
import { mendReal } from './real-for-integer';
import { respellMethod } from './respell-method';
import { respellName } from './respell-name';
import { respellUnit } from './respell-unit';
import { removeUnusedUnit } from './unused-unit';
import { removeUnusedVariable } from './unused-variable';

/** For one diagnostic, fixes are offered in this order. */
export const QUICK_FIXES: readonly QuickFix[] = [
  addAddressOperator,
  addGenericKeyword,
  addAdvisedDirective,
  addNearUnit,
  respellName,
  respellUnit,
  respellMethod,
  declareVariable,
  addAnyUnit,
  createRoutine,
  alignHeaders,
  addMissingMembers,
  addMissingBodies,
  implementInterface,
  bracketComparisons,
  renameConversion,
  convertText,
  callPower,
  mendIntegerOperands,
  mendReal,
  removeUnusedVariable,
  removeUnusedUnit,
  readAsPascalAbc,
];
