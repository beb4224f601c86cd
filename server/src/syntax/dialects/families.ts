import type { Trait } from './row';

// The traits that several rows of the table share.

// prettier-ignore
/** Free Pascal has these in every mode, and Delphi does not. */
export const FPC_LATITUDE: readonly Trait[] = [
  'hasBracketedDirectives', 'convertsTextToDynamicArrays', 'passesAlikeThroughProceduralValues',
  'addressesHiddenMethods', 'writesThroughWith', 'namesTypeArgumentsAsMembers', 'opensSpecializations',
  'overloadsMethodsOnOneMark', 'leavesOpenParametersWithoutDefault', 'ignoresStrayResolutions', 'overloadsByResult',
];

// prettier-ignore
/** Every dialect but Turbo Pascal has these. */
export const AFTER_TURBO: readonly Trait[] = [
  'hasEnumValues', 'hasInitializedVariables', 'hasOperatorOverloading', 'convertsPCharToString',
];

// prettier-ignore
/** Free Pascal has these in every mode but Delphi's. */
export const REFUSED_FOR_DELPHI: readonly Trait[] = [
  'hasEnumAssignments', 'castsBetweenRealSizes', 'toleratesEnumsOutOfRange', 'inheritsInRecordHelpers',
  'hasUnnamedClassReferences', 'pointsAheadInStructures', 'completesForwardsInLaterSections',
];

// prettier-ignore
/** Free Pascal has these in the modes that do not imitate Borland's compilers. */
export const REFUSED_FOR_BORLAND: readonly Trait[] = [
  'hasBinaryNumbers', 'hasConstRef', 'matchesArraysByShape', 'castsIntegersToReals', 
  'selectsOnStrings', 'overloadsUnmarked',
];

// prettier-ignore
/** Every dialect but Free Pascal's own two has these. */
export const TRADITIONAL: readonly Trait[] = [
  'takesMethodsThroughTheirClass',  'readsFunctionNameAsCall',
  'comparesPointersWithInstances', 'hidesTypeParameters', 'destructorsTakeParameters', 'initializesObjectsWithMethodTables',
];

// prettier-ignore
/** Delphi has these, and Free Pascal imitates them. */
export const IMITATED_DELPHI: readonly Trait[] = [
  'hasBareGenerics', 'convertsPointersLoosely', 'prefersPointersForNil', 'castsOrdinalsToInstances',
   'skipsAbstractAncestors', 'addressesTemporaryStrings', 'stepsOverEnumGaps',
  'boundsDynamicTypes', 'defaultsFiles', 'allocatesUntypedPointers', 'hidesUnitNames', 'hidesClassMembers',
  'skipsFieldsInConstants', 'extendsAnyTypeByRecordHelper', 'addsConventionInBody', 'overridesInHelpers',
  'publishesArrayProperties', 'passesCardinalsAsVarRecs', 'publishesFieldsOfAnyClass',
];

// prettier-ignore
/** Borland's compilers have these, and Free Pascal refuses them even where it imitates those. */
export const BORLAND_LATITUDE: readonly Trait[] = [
  'systemIntegerIsInteger', 'toleratesBoundsOutOfRange', 'castsInPlace', 'reachesFieldsByInherited',
  'leavesProceduralValuesUncalled', 'countsWithReferences', 'assignsOpenArrays', 'usesSystemByName',
  'hasLocalResourceStrings', 'hasVariantConstants', 'hasMethodConstants', 'aliasesThroughPointers',
  'repeatsInterfaces', 'takesHelpersAsTypes', 'hasGenericsOfAnyKind', 'repeatsConstraints',
  'genericsSeeImplementation', 'overloadsByPassingMode', 'hasForwardInInterface', 'repeatsDirectivesInBodies',
  'repeatsResultWithoutParameters', 'passesFilesAsConst', 'returnsFiles', 'takesVarargsInAnyConvention',
  'hasOperatorsInClasses', 'hasFreeManagementHeaders', 'repeatsDefaultProperties', 'hasSettersByReference',
  'takesAnyIntegerIndex', 'hasDefaultsOfAnyType', 'streamsRecordProperties', 'delegatesLoosely',
  'publishesAnyPropertyType', 'hasSelfReferentialTypes', 'castsAddressesToEnums', 'castsObjectsDown',
  'castsConstantsToAnyType', 'comparesAnyAddresses', 'addsPointersToIntegers', 'findsVariantsInSets',
  'readsVarRecsAsConst', 'narrowsWideSetMembers', 'castsOrdinalsToClasses', 'passesAnyCodePage', 'addressesBoundMethods',
  'matchesHeadersByShape', 'hasAddressesAsDefaults', 'importsEmptyNames', 'exportsMethods', 'implementsByHiddenMethods',
  'dispatchesAnyType', 'takesAccessorsFromAfar', 'publishesWithoutTypeInfo', 'choosesAmongShortStrings',
  'pointsAheadInStructures', 'givesSelfFromConstructors',
];

// prettier-ignore
/** Delphi's newer constructs. Nobody writes one by a slip, so a file that names no dialect may have them. */
export const DELPHI_CONSTRUCTS: readonly Trait[] = [
  'hasInlineVariables', 'hasAnonymousRoutines', 'hasRoutineReferences', 'hasIfExpressions', 'hasNegatedOperators',
  'hasDigitSeparators', 'hasTripleQuotedStrings', 'hasAttributes', 'hasUnmanagedConstraint', 'hasPushOpt', 'hasNameOf',
  'alignsCodeByOneNumber',
  'managesRecordsThroughSelf',
];

// prettier-ignore
/** Delphi's freer spelling, which elsewhere is more likely a slip. */
export const DELPHI_SPELLING: readonly Trait[] = [
  'hasUnicodeNames', 'hasLongNames', 'hasAlignedRecords', 'takesReservedWordsAsMembers',
  'mayOmitSemicolonAfterDirectives', 'hasBinaryNumbers', 'hasEnumAssignments',
];

// prettier-ignore
/** What only Delphi itself has. */
export const MODERN_DELPHI: readonly Trait[] = [
  'hasCompilerVersion', 'hasUtf16Strings', 'usesDelphiLibrary', 'convertsOperatorResults', 'convertsOperands',
  'castsClassesToInterfaces', 'castsIntegersToReals', 'castsBetweenRealSizes', 'breaksOverloadTies',
  'infersTypeArguments', 'constructsTypeParameters', 'callsAbstractAncestors', 'comparesGuids', 'repeatsSetElements',
  'indexesStringsFromZero', 'hidesObjectMembers', 'exposesNestedEnumerations', 'hasLocalClasses',
  'hasUnnamedClassReferences', 'hasMethodsInLocalRecords', 'nestsGenerics', 'meetsConstraintsLoosely',
  'specializesNestedTypes', 'inlinesVirtualMethods', 'overridesHiddenMethods', 'hasAbstractMethodsInSealedClasses',
  'givesConstructorsConventions', 'hasClassConstructorsInHelpers', 'hasClassMethodsInRecordHelpers',
  'hasNamedOperators', 'hasStaticOperators', 'convertsRecordsToThemselves', 'overloadsProperties',
  'hasClassAccessors', 'delegatesInParts', 'publishesClassProperties', 'skipsUnpublishableFields',
  'hasVirtualClassConstructors', 'ordersUnrelatedPointers',
];

/** The constructs of Free Pascal 3.3.1 that have no mode switch, and that nobody writes by a slip. */
export const TRUNK_CONSTRUCTS: readonly Trait[] = ['hasConstGenerics', 'hasTripleQuotedStrings'];

/** All that Free Pascal 3.3.1 allows beyond 3.2.2 without a mode switch. */
export const TRUNK: readonly Trait[] = [...TRUNK_CONSTRUCTS, 'assignsListsToStaticArrays', 'ordersUnrelatedPointers'];
