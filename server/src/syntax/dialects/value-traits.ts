/** What expressions and statements may do. */
export const VALUE_TRAITS = {
  // Types and their library.
  /** `string` and `Char` are UTF-16 whatever the switches say. */
  hasUtf16Strings: false,
  usesDelphiLibrary: false,
  /** `System.Integer` is the ordinary `Integer`, and not a 16-bit one. */
  systemIntegerIsInteger: false,
  /** A real variable is usually declared `Real`. */
  prefersReal: false,
  objectsAreClasses: false,
  /** A constructor that a method calls on its own instance gives that instance, and not nothing. */
  givesSelfFromConstructors: false,

  // Conversions.
  /** Static arrays of different declarations suit each other. */
  matchesArraysByShape: false,
  convertsStaticToDynamicArrays: false,
  /** A string constant suits `array of Char`. */
  convertsTextToDynamicArrays: false,
  convertsPCharToString: false,
  /** `[1, 2, 3]` suits a static array of that length. */
  assignsListsToStaticArrays: false,
  /** `Pointer` suits an instance or a class, and `0` or a dynamic array suits `Pointer`. */
  convertsPointersLoosely: false,
  /** Among overloads `nil` suits a pointer better than a dynamic array. */
  prefersPointersForNil: false,
  /** `'TEXT'` is a 32-bit integer. */
  packsLettersInIntegers: false,
  /** A conversion operator's result may be converted further. */
  convertsOperatorResults: false,
  /** A record converts to the other operand's type when no operator takes it. */
  convertsOperands: false,
  /** Of several conversion operators to short strings, one may serve though none gives `ShortString`. */
  choosesAmongShortStrings: false,
  /** `TThing.Method` suits a method pointer. */
  takesMethodsThroughTheirClass: false,
  /** Such a constant is only warned of. */
  toleratesEnumsOutOfRange: false,
  /** As the bound of a `for` loop, or the result of `Succ` and `Pred`. */
  toleratesBoundsOutOfRange: false,

  /** `array of TVarRec` and `array of const` stand for each other. */
  readsVarRecsAsConst: false,
  /** A `Cardinal` constant in an `array of const` need not fit `LongInt`. */
  passesCardinalsAsVarRecs: false,
  /** A `WideChar` variable may be a member of a set of characters. */
  narrowsWideSetMembers: false,

  // Casts.
  castsOrdinalsToClasses: false,
  /** Between any ordinal and any address or instance. */
  castsOrdinalsToInstances: false,
  /** Also to one that the class does not list. */
  castsClassesToInterfaces: false,
  castsAddressesToEnums: false,
  /** From a Turbo object to a larger descendant. */
  castsObjectsDown: false,
  /** By value, where otherwise the sizes must agree. */
  castsIntegersToReals: false,
  castsBetweenRealSizes: false,
  /** To a set or an array too, and whatever the sizes. */
  castsConstantsToAnyType: false,
  /** The result is still a variable. */
  castsVariablesToSmallerOrdinals: false,
  /** `PChar(S)` and `Single(N)` are variables, though as values they are converted. */
  castsInPlace: false,

  // Calls.
  /** A `var` parameter takes a long string of another code page. */
  passesAnyCodePage: false,

  /** A `var` parameter takes any integer of its size. */
  passesIntegersBySize: false,
  /** There a `var` parameter takes whatever converts without changing its bits. */
  passesAlikeThroughProceduralValues: false,
  /** Overloads with different types are never ambiguous. */
  breaksOverloadTies: false,
  /** Without the mode switch `implicitfunctionspecialization`. */
  infersTypeArguments: false,
  /** `T.Create`. */
  constructsTypeParameters: false,
  /** `inherited Name`, where that is abstract. */
  callsAbstractAncestors: false,
  /** A bare `inherited` does nothing there. */
  skipsAbstractAncestors: false,
  inheritsInRecordHelpers: false,
  reachesFieldsByInherited: false,
  /** Inside a function, its bare name is its result. */
  readsFunctionNameAsResult: false,
  /** Inside a function, its bare name calls it again. */
  readsFunctionNameAsCall: false,

  // Other expressions.
  addressesTemporaryStrings: false,
  /** `@Thing.Method`, where a routine's bare name is its address. */
  addressesBoundMethods: false,
  /** `@TThing.Method`, whatever its visibility. */
  addressesHiddenMethods: false,
  /** Where a procedural variable's bare name may be a call, it is the value wherever that suits. */
  leavesProceduralValuesUncalled: false,
  /** A pointer with a procedural value, a class or a dynamic array. */
  comparesAnyAddresses: false,
  /** `1 + P`, wherever `P + 1` is allowed. */
  addsPointersToIntegers: false,
  findsVariantsInSets: false,
  comparesPointersWithInstances: false,
  comparesGuids: false,
  /** `<` and its kin, between any pointers that have arithmetic. */
  ordersUnrelatedPointers: false,
  repeatsSetElements: false,
  /** `S[0]` of a long string is no error. */
  indexesStringsFromZero: false,

  // The routines of the language itself.
  /** An enumeration with gaps takes `Succ` and `Pred`, and indexes an array. */
  stepsOverEnumGaps: false,
  /** `High` of a dynamic array or string type. */
  boundsDynamicTypes: false,
  takesOrdOfPointers: false,
  /** `Default` of a type that holds a file. */
  defaultsFiles: false,
  /** `Read` from a typed file takes a variable of another type. */
  convertsWhatItReads: false,
  allocatesUntypedPointers: false,
  /** `New` and `Dispose` of an instance. */
  allocatesInstances: false,
  /** `New(P, Tag)`. */
  allocatesVariantsByTag: false,
  /** `Exit(Routine)`. */
  exitsByName: false,
  hasLeaveAndCycle: false,
  hasNameOf: false,

  // Statements.
  /** `case` on a string. */
  selectsOnStrings: false,
  changesLoopCounters: false,
  /** A field, an element or an outer routine's variable may count a `for` loop. */
  countsWithAnyVariable: false,
  /** So may a `var` parameter, a typed constant, or a part that is found at run time. */
  countsWithReferences: false,
  assignsOpenArrays: false,
  /** `with` opens a part of a constant for writing. */
  writesThroughWith: false,
  /** Every variable starts as zero, so reading one that was never set is no mistake. */
  zeroesVariables: false,
};
