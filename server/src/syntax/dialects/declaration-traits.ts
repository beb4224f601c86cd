/** What may be declared. */
export const DECLARATION_TRAITS = {
  // Names.
  /** A declaration may have the name of its module or of a used unit. */
  hidesUnitNames: false,
  /** A descendant's field, or a method's local, may have a member's name. */
  hidesClassMembers: false,
  /** The same in a Turbo object. */
  hidesObjectMembers: false,
  /** A generic's member or parameter may have a type parameter's name. */
  hidesTypeParameters: false,
  /** `uses System`. */
  usesSystemByName: false,
  /** Several `uses` may follow each other, and the implementation's may repeat the interface's units. */
  usesUnitsAgain: false,
  /** Their members are also members of the type around them. */
  exposesNestedEnumerations: false,

  // Constants, variables and types.
  hasLocalResourceStrings: false,
  /** As typed constants, initial values and defaults. */
  hasVariantConstants: false,
  /** A method or a nested routine as a typed constant. */
  hasMethodConstants: false,
  skipsFieldsInConstants: false,
  initializesObjectsWithMethodTables: false,
  /** `absolute P^`. */
  aliasesThroughPointers: false,
  /** `PLink = ^PLink`. */
  hasSelfReferentialTypes: false,
  /** A field's `^T` may name a later `T`. */
  pointsAheadInStructures: false,
  /** `T = class;` may be completed after another section. */
  completesForwardsInLaterSections: false,
  hasLocalClasses: false,
  hasUnnamedClassReferences: false,
  /** And constants, types and properties; also in a record with no name. */
  hasMethodsInLocalRecords: false,
  /** A class may list one twice. */
  repeatsInterfaces: false,
  /** Of an alias, a parameter or a result. */
  takesHelpersAsTypes: false,
  extendsAnyTypeByRecordHelper: false,

  // Generics.
  /** Not only structures, arrays and procedural types. */
  hasGenericsOfAnyKind: false,
  nestsGenerics: false,
  /** `class` together with a class. */
  repeatsConstraints: false,
  /** A set meets `record`, and a class meets the ancestors of its interfaces. */
  meetsConstraintsLoosely: false,
  /** Each specialisation has its own, where otherwise all share the generic's. */
  specializesNestedTypes: false,
  /** `TPair.TKey`. */
  namesTypeArgumentsAsMembers: false,
  /** Their private members are visible in the unit that makes them. */
  opensSpecializations: false,
  /** An exported generic's body may use what only its unit sees. */
  genericsSeeImplementation: false,

  // Routines.
  /** No `overload` is needed. */
  overloadsUnmarked: false,
  overloadsMethodsOnOneMark: false,
  /** `var` tells two routines apart. */
  overloadsByPassingMode: false,
  /** Their results do. */
  overloadsByResult: false,
  hasForwardInInterface: false,
  /** A body's header may name another type of the same shape. */
  matchesHeadersByShape: false,
  /** An address or a resource string as a parameter's default. */
  hasAddressesAsDefaults: false,
  importsEmptyNames: false,
  /** A body's header may name a convention that the declaration does not. */
  addsConventionInBody: false,
  /** `virtual` and its kin. */
  repeatsDirectivesInBodies: false,
  /** In a body's header. */
  repeatsResultWithoutParameters: false,
  passesFilesAsConst: false,
  returnsFiles: false,
  takesVarargsInAnyConvention: false,
  /** Open arrays and untyped parameters may follow a default. */
  leavesOpenParametersWithoutDefault: false,

  // Methods.
  /** All of them, unasked. */
  methodsAreVirtual: false,
  inlinesVirtualMethods: false,
  exportsMethods: false,
  /** And class destructors. */
  hasVirtualClassConstructors: false,
  /** An ancestor's method serves an interface even where a namesake hides it. */
  implementsByHiddenMethods: false,
  /** A `dispinterface` may name types that COM cannot pass. */
  dispatchesAnyType: false,
  /** Past a class that has other methods of the name. */
  overridesHiddenMethods: false,
  overridesInHelpers: false,
  hasAbstractMethodsInSealedClasses: false,
  givesConstructorsConventions: false,
  destructorsTakeParameters: false,
  hasClassConstructorsInHelpers: false,
  /** That are not `static`. */
  hasClassMethodsInRecordHelpers: false,
  /** A clause for a method that the interface lacks is only warned of. */
  ignoresStrayResolutions: false,

  // Operators.
  /** Such as `LogicalNot`, beyond those that Free Pascal knows. */
  hasNamedOperators: false,
  hasStaticOperators: false,
  hasOperatorsInClasses: false,
  /** `Initialize` and its kin may pass their records in other ways. */
  hasFreeManagementHeaders: false,
  convertsRecordsToThemselves: false,
  /** `Initialize` and `Finalize` may have no parameter. */
  managesRecordsThroughSelf: false,

  // Properties.
  overloadsProperties: false,
  repeatsDefaultProperties: false,
  /** A class property's accessor need not be `static`. */
  hasClassAccessors: false,
  hasSettersByReference: false,
  /** A class member serves an instance's property, and a member of the extended type a helper's. */
  takesAccessorsFromAfar: false,
  /** Published members need no `{$M+}`. */
  publishesWithoutTypeInfo: false,
  /** Nor do the classes of published fields. */
  publishesFieldsOfAnyClass: false,
  /** The accessor's parameter for `index` need not be `LongInt`. */
  takesAnyIntegerIndex: false,
  hasDefaultsOfAnyType: false,
  /** `stored` and `default` in a record. */
  streamsRecordProperties: false,
  /** `implements` together with resolution clauses, or twice. */
  delegatesInParts: false,
  /** `implements` on a writable property, or one whose class does not list the interface. */
  delegatesLoosely: false,
  publishesAnyPropertyType: false,
  publishesArrayProperties: false,
  publishesClassProperties: false,
  /** Those that are published only by default. */
  skipsUnpublishableFields: false,
};
