/** What may be written. */
export const GRAMMAR_TRAITS = {
  /** `TList<T>` with no `generic` or `specialize`, told from `TList` by its parameters. */
  hasBareGenerics: false,
  /** `generic` and `specialize` are the usual spelling. */
  hasGenericKeywords: false,
  /** `<const N: Integer>`. */
  hasConstGenerics: false,
  /** `<T: unmanaged>` and `<T: interface>`. */
  hasUnmanagedConstraint: false,
  hasInlineVariables: false,
  /** Without the mode switch `anonymousfunctions`. */
  hasAnonymousRoutines: false,
  /** `reference to`, without the mode switch `functionreferences`. */
  hasRoutineReferences: false,
  hasIfExpressions: false,
  /** `is not` and `not in`. */
  hasNegatedOperators: false,
  /** Without the mode switch `underscoreisseparator`. */
  hasDigitSeparators: false,
  hasTripleQuotedStrings: false,
  /** Without the mode switch `prefixedattributes`. */
  hasAttributes: false,
  hasUnicodeNames: false,
  /** Of more than 255 letters. */
  hasLongNames: false,
  /** `end align 16`. */
  hasAlignedRecords: false,
  /** `Item.Type`. */
  takesReservedWordsAsMembers: false,
  mayOmitSemicolonAfterDirectives: false,
  hasBinaryNumbers: false,
  /** `(Low = 1, High = 9)`. */
  hasEnumValues: false,
  /** `(Low := 1, High := 9)`. */
  hasEnumAssignments: false,
  hasInitializedVariables: false,
  hasOperatorOverloading: false,
  hasConstRef: false,
  /** `[public, alias: 'x']` after a header, which is otherwise an attribute. */
  hasBracketedDirectives: false,
  /** `record;`. */
  hasEmptyRecordShorthand: false,
  /** `inline($CD/$05)`. */
  hasMachineCode: false,
  hasConformantArrays: false,
  /** `@` is another spelling of `^`. */
  readsAtAsCaret: false,
  hasReturnStatement: false,
  /** `univ`. */
  hasUniversalParameters: false,
  /** `...` for C's variable arguments. */
  hasEllipsisParameter: false,
  /** `&` and `|` for `and` and `or`. */
  hasLogicalSymbols: false,
  /** `{$setc}`, `{$ifc}` and their kin. */
  hasSetcDirectives: false,
  /** `CompilerVersion` and `RTLVersion` in `{$if}`. */
  hasCompilerVersion: false,
  /** `{$mode}` may name it after another `{$mode}`. */
  mayRepeatMode: false,
  /** `{$PUSHOPT}`, `{$POPOPT}`, and long names in `{$IFOPT}`. */
  hasPushOpt: false,
  /** `{$CODEALIGN 16}`, which names no kind of code. */
  alignsCodeByOneNumber: false,
  separatesFieldValuesByCommas: false,
  /** A unit may lack it, and the routines of its interface are then external. */
  mayOmitImplementation: false,
  /** `$'text {expression}'`. */
  hasInterpolation: false,
  /** A `var` after `begin` is a statement, however it is indented. */
  declaresVariablesAnywhere: false,
  /** A unit may have no `interface`, and then exports all that it declares. */
  mayOmitInterface: false,
  recordsImplementInterfaces: false,
  /** A `library` is written as a unit is. */
  librariesAreUnits: false,
};
