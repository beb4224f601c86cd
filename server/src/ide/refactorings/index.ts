import { completeClass } from './complete-class';
import { extractRoutine } from './extract-routine';
import type { Refactoring } from './refactoring';

export const REFACTORINGS: readonly Refactoring[] = [extractRoutine, completeClass];
