import { keyOf, type NameKey } from '../../syntax/names';
import type {
  ConstantDeclaration,
  Directive,
  Expression,
  InlineVariable,
  Name,
  ParameterGroup,
  ParameterMode,
  PropertyDeclaration,
  RoutineDeclaration,
  TypeDeclaration,
  TypeNode,
  TypeParameter,
  VariablesDeclaration,
  Visibility,
} from '../../syntax/tree';
import type { Enumeration } from './enumeration';
import type { Scope } from './scope';
import type { Structure } from './structure';
import type { Constant, RoutineSignature, Type } from './types';
import type { Unit } from './unit';

/** The order of a symbol that is visible from the start of its scope. */
export const ALWAYS_VISIBLE = -1;

abstract class SymbolBase {
  readonly key: NameKey;
  readonly text: string;
  /** Undefined for what the language itself declares. The members of all specialisations share their generic's. */
  name: Name | undefined;
  /** Where it is declared; undefined for built-ins. */
  readonly scope: Scope | undefined;
  /** Its place among the symbols of its scope: only later declarations see it. */
  order = ALWAYS_VISIBLE;
  /** The next one of the same name in the scope: an overload, or a generic of another arity. */
  next: PascalSymbol | undefined = undefined;
  /** How many of that name come before it. */
  rank = 0;
  /** A second, clashing declaration of the name. */
  duplicate: PascalSymbol | undefined = undefined;
  visibility: Visibility = 'public';
  /** A member that belongs to the type and not to an instance. */
  isClassMember = false;
  resolvedType: Type | undefined = undefined;
  isResolving = false;
  /** What the warnings keep about it. */
  usage: unknown = undefined;

  constructor(name: Name | string, scope: Scope | undefined) {
    const isBuiltIn = typeof name === 'string';
    this.key = isBuiltIn ? keyOf(name) : name.key;
    this.text = isBuiltIn ? name : name.text;
    this.name = isBuiltIn ? undefined : name;
    this.scope = scope;
  }

  /** Resolved on first use. For a routine it is the result type. */
  get type(): Type {
    return this.resolvedType ?? this.resolve();
  }

  protected resolve(): Type {
    return this.module!.resolver.resolveSymbol(this as SymbolBase as PascalSymbol);
  }

  /** The record, class or other structure that it is a member of. */
  get owner(): Structure | undefined {
    const { scope } = this;
    return scope?.kind === 'members' ? scope.structure : undefined;
  }

  get module(): Unit | undefined {
    return this.scope?.stage.module;
  }
}

/** A true constant, a resource string or a member of an enumeration. A typed constant is a variable. */
export class ConstantSymbol extends SymbolBase {
  readonly kind = 'constant';
  declaration: ConstantDeclaration | undefined = undefined;
  enumeration: Enumeration | undefined = undefined;
  isResourceString = false;
  /** A member of an enumeration after a missing include, which may have said `{$SCOPEDENUMS ON}`. */
  mayBeScoped = false;
  /** Known once `type` has been read. */
  value: Constant | undefined = undefined;
}

/** `functionName` is a function's own name inside its body, where it stands for the result. */
export type VariableRole = 'variable' | 'typedConstant' | 'field' | 'parameter' | 'result' | 'functionName' | 'self';

export class VariableSymbol extends SymbolBase {
  readonly kind = 'variable';
  declaration: VariablesDeclaration | ConstantDeclaration | ParameterGroup | InlineVariable | undefined = undefined;
  mode: ParameterMode = 'value';
  isReadOnly = false;
  isThreadVariable = false;
  /** For all but the first of the names that are declared together: that one, whose type they share. */
  firstInList: VariableSymbol | undefined = undefined;
  defaultValue: Expression | undefined = undefined;
  /** For a parameter of a body's header: the same parameter of the earlier declaration. */
  declaredAs: VariableSymbol | undefined = undefined;

  constructor(
    name: Name | string,
    scope: Scope | undefined,
    readonly role: VariableRole,
    readonly typeNode: TypeNode | undefined,
  ) {
    super(name, scope);
  }
}

/** A declared type, or a type parameter. */
export class TypeSymbol extends SymbolBase {
  readonly kind = 'type';
  /** The full declaration, once it follows a forward one. */
  declaration: TypeDeclaration | undefined = undefined;
  forwardName: Name | undefined = undefined;
  parameter: TypeParameter | undefined = undefined;
  /** For a type parameter of a body's header: the same one of the earlier declaration. */
  declaredAs: TypeSymbol | undefined = undefined;
  /** The order of the first symbol of its `type` section: pointers from there on may name it. */
  sectionStart = 0;
  /** Its full declaration sees the symbols of the scope whose order is below this. */
  sees = 0;
  /** Holds the type parameters of a generic, once `type` has been read. */
  genericScope: Scope | undefined = undefined;

  get arity(): number {
    return this.declaration?.typeParameters.length ?? 0;
  }
}

export class RoutineSymbol extends SymbolBase {
  readonly kind = 'routine';
  resolvedSignature: RoutineSignature | undefined = undefined;
  genericScope: Scope | undefined = undefined;
  /** Filled by `isOverloadedMethod`. */
  isOverloaded: boolean | undefined = undefined;
  private readonly directives: readonly Directive[];
  /** Operators are found by this key, whichever way they are spelt. */
  override readonly key: NameKey;

  constructor(
    readonly declaration: RoutineDeclaration,
    scope: Scope,
    key: NameKey,
  ) {
    super(declaration.name, scope);
    this.key = key;
    this.directives = declaration.signature.directives;
  }

  get signature(): RoutineSignature {
    if (!this.resolvedSignature) this.resolve();
    return this.resolvedSignature!;
  }

  get keyword(): RoutineDeclaration['signature']['keyword'] {
    return this.declaration.signature.keyword;
  }

  get arity(): number {
    return this.declaration.typeParameters.length;
  }

  get isVirtual(): boolean {
    return this.has('virtual') || this.has('dynamic') || this.has('override');
  }

  has(directive: string): boolean {
    return this.directives.length > 0 && findDirective(this.directives, directive) !== undefined;
  }
}

/** What a property has, by its own declaration or from the one that it redeclares. */
export interface PropertyShape {
  readonly parameters: readonly VariableSymbol[];
  readonly isReadable: boolean;
  readonly isWritable: boolean;
  readonly readsField: boolean;
  readonly isDefault: boolean;
  readonly hasIndex: boolean;
  readonly redeclares: PropertySymbol | undefined;
}

export class PropertySymbol extends SymbolBase {
  readonly kind = 'property';
  resolvedShape: PropertyShape | undefined = undefined;

  constructor(
    readonly declaration: PropertyDeclaration,
    scope: Scope,
  ) {
    super(declaration.name, scope);
  }

  get shape(): PropertyShape {
    if (!this.resolvedShape) this.resolve();
    return this.resolvedShape!;
  }
}

export class LabelSymbol extends SymbolBase {
  readonly kind = 'label';
}

/** A used unit, the module itself, or a first part of dotted unit names. */
export class UnitSymbol extends SymbolBase {
  readonly kind = 'unit';
  unit: Unit | undefined = undefined;
  isMissing = false;
  readonly children = new Map<NameKey, UnitSymbol>();
}

export class IntrinsicSymbol extends SymbolBase {
  readonly kind = 'intrinsic';
}

export type PascalSymbol =
  | ConstantSymbol
  | VariableSymbol
  | TypeSymbol
  | RoutineSymbol
  | PropertySymbol
  | LabelSymbol
  | UnitSymbol
  | IntrinsicSymbol;

export function findDirective(directives: readonly Directive[], word: string): Directive | undefined {
  for (let index = 0; index < directives.length; index++) if (directives[index].word === word) return directives[index];
  return undefined;
}

/** Gives a symbol its type outright. */
export function withType<T extends PascalSymbol>(symbol: T, type: Type): T {
  symbol.resolvedType = type;
  return symbol;
}
