import type { StructureFlavor, StructureTypeNode } from '../../syntax/tree';
import { DEPENDENT } from './builtin-types';
import type { Context } from './context';
import { type Gap, wider } from './gap';
import type { Scope } from './scope';
import type { PropertySymbol, TypeSymbol, VariableSymbol } from './symbols';
import { areTwinDeclarations } from './twins';
import { classReferenceType } from './type-factory';
import type { ClassReferenceType, ProcedureType, Type, TypeBase } from './types';
import type { Unit } from './unit';

export interface Heritage {
  parent: Structure | undefined;
  readonly interfaces: Structure[];
  /** The `reference to` types among its ancestors, which are interfaces with the one method `Invoke`. */
  readonly invokes: ProcedureType[];
  /** The type that a helper extends. */
  extended: Type | undefined;
  /** An ancestor is unknown, so it may descend from anything. */
  isIncomplete: boolean;
  /** What may give this very structure, ancestors apart, more members. */
  gap: Gap | undefined;
}

export const heritageOf = (parent?: Structure, interfaces: Structure[] = []): Heritage => ({
  parent,
  interfaces,
  invokes: [],
  extended: undefined,
  isIncomplete: false,
  gap: undefined,
});

/** A generic's constant argument travels as a dependent type that is named after its value. */
const isConstantArgument = (type: Type): boolean =>
  type.kind === 'dependent' && !type.declaration && type !== DEPENDENT;
const areOtherConstants = (a: Type, b: Type): boolean => a !== b && isConstantArgument(a) && isConstantArgument(b);

export interface Specialization {
  readonly generic: TypeSymbol;
  readonly args: readonly Type[];
}

/** A record, object, class, interface or helper. Its ancestors and members are resolved on first use. */
export class Structure implements TypeBase {
  readonly kind = 'structure';
  name: string;
  original: Type | undefined = undefined;
  specialization: Specialization | undefined = undefined;
  /** A type parameter constrained to a class or an interface: a nameless descendant of its constraints. */
  isTypeParameter = false;
  /** Whether another has taken it as its parent. */
  hasHeirs = false;
  /** Its own; `defaultProperties` fills it. */
  defaultProperties: readonly PropertySymbol[] | undefined = undefined;
  resolvedHeritage: Heritage | undefined = undefined;
  private memberScope: Scope | undefined = undefined;
  private reference: ClassReferenceType | undefined = undefined;

  constructor(
    readonly flavor: StructureFlavor,
    readonly declaration: TypeSymbol | undefined,
    /** Undefined for a type parameter or a `type X` copy. */
    readonly node: StructureTypeNode | undefined,
    /** Where it is declared. */
    readonly context: Context,
  ) {
    this.name = declaration?.text ?? '';
  }

  get heritage(): Heritage {
    return this.resolvedHeritage ?? this.module.resolver.resolveHeritage(this);
  }

  get parent(): Structure | undefined {
    return (this.resolvedHeritage ?? this.heritage).parent;
  }

  get members(): Scope {
    if (this.memberScope) return this.memberScope;
    const scope = (this.memberScope = this.context.open('members'));
    scope.structure = this;
    if (this.node) this.module.resolver.bindMembers(scope, this.node);
    return scope;
  }

  get module(): Unit {
    return this.context.stage.module;
  }

  /** The structure that this one is declared in. */
  get outer(): Structure | undefined {
    return this.context.scope.structure;
  }

  get isHelper(): boolean {
    return this.flavor === 'classHelper' || this.flavor === 'recordHelper' || this.flavor === 'typeHelper';
  }

  get isIncomplete(): boolean {
    let { heritage } = this;
    while (!heritage.isIncomplete && heritage.parent) heritage = heritage.parent.heritage;
    return heritage.isIncomplete;
  }

  /** What may give it members that we cannot see. */
  get gap(): Gap | undefined {
    let { gap, parent } = this.heritage;
    while (parent) {
      const { heritage } = parent;
      if (heritage.gap) gap = wider(gap, heritage.gap);
      parent = heritage.parent;
    }
    return gap;
  }

  get isCorba(): boolean {
    const root = this.lineage().at(-1)!;
    return root.flavor === 'interface' && !!root.node?.origin.switches.corbaInterfaces;
  }

  /** `class of` this. */
  get classReference(): ClassReferenceType {
    return (this.reference ??= classReferenceType(undefined, () => this));
  }

  /** Whether both come from one declaration, under type arguments that are the same. */
  isSameSpecialization(other: Type, same?: (a: Type, b: Type) => boolean): boolean {
    if (other.kind !== 'structure' || !this.node || (this.node !== other.node && !areTwinDeclarations(this, other)))
      return false;
    const [own, others] = [this.typeArguments(), other.typeArguments()];
    const areSame = same ?? this.module.resolver.equalTypes;
    return (
      own.length === others.length &&
      own.every((argument, index) => areSame(argument, others[index]) && !areOtherConstants(argument, others[index]))
    );
  }

  /** Its own, and those of the generics that it is nested in. */
  private typeArguments(): readonly Type[] {
    return [...(this.specialization?.args ?? []), ...(this.outer?.typeArguments() ?? [])];
  }

  /** This and its ancestors, nearest first. */
  lineage(): Structure[] {
    const line: Structure[] = [this];
    for (let ancestor = this.parent; ancestor; ancestor = ancestor.parent) line.push(ancestor);
    return line;
  }

  /** Its own instance fields, in order. */
  fields(): VariableSymbol[] {
    return this.members.symbols.filter(
      (symbol): symbol is VariableSymbol =>
        symbol.kind === 'variable' && symbol.role === 'field' && !symbol.isClassMember,
    );
  }
}
