import { addBlock } from './add-block';
import { addCaseLabels } from './add-case-labels';
import { addConstructor } from './add-constructor';
import { addParameter } from './add-parameter';
import { completeClass } from './complete-class';
import { dropBlock } from './drop-block';
import { extractConstant } from './extract-constant';
import { extractRoutine } from './extract-routine';
import { extractVariable } from './extract-variable';
import { inlineVariable } from './inline-variable';
import { invertIf } from './invert-if';
import { moveParameter } from './move-parameter';
import { moveUnit } from './move-unit';
import { overrideAbstract } from './override-abstract';
import type { Refactoring } from './refactoring';
import { removeParameter } from './remove-parameter';
import { removeWith } from './remove-with';

/** They are offered in this order. */
export const REFACTORINGS: readonly Refactoring[] = [
  extractRoutine,
  extractVariable,
  extractConstant,
  inlineVariable,
  completeClass,
  overrideAbstract,
  addConstructor,
  addCaseLabels,
  moveParameter,
  removeParameter,
  addParameter,
  removeWith,
  invertIf,
  addBlock,
  dropBlock,
  moveUnit,
];
