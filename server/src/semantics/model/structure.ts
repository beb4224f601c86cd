import type { StructureFlavor, StructureTypeNode } from '../../syntax/tree';
import { equalTypes } from '../conversions/equality';
import { bindMembers } from '../declarations/binder';
import { resolveHeritage } from '../declarations/heritage';
import type { Module } from '../module';
import type { Context } from './context';
import type { Scope } from './scope';
import type { TypeSymbol, VariableSymbol } from './symbols';
import { classReferenceType } from './type-factory';
import { areTwinDeclarations } from './twins';
import type { ClassReferenceType, Type, TypeBase } from './types';

export interface Heritage {
  parent: Structure | undefined;
  readonly interfaces: Structure[];
  /** The type that a helper extends. */
  extended: Type | undefined;
  /** An ancestor is unknown, so a name that is not found may still be a member. */
  isIncomplete: boolean;
}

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
    return this.resolvedHeritage ?? resolveHeritage(this);
  }

  get parent(): Structure | undefined {
    return this.heritage.parent;
  }

  get members(): Scope {
    if (this.memberScope) return this.memberScope;
    const scope = (this.memberScope = this.context.open('members'));
    scope.structure = this;
    if (this.node) bindMembers(scope, this.node);
    return scope;
  }

  get module(): Module {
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
    return this.heritage.isIncomplete || (this.parent?.isIncomplete ?? false);
  }

  get isCorba(): boolean {
    return this.parent?.isCorba ?? (this.flavor === 'interface' && !!this.node?.origin.switches.corbaInterfaces);
  }

  /** `class of` this. */
  get classReference(): ClassReferenceType {
    return (this.reference ??= classReferenceType(undefined, () => this));
  }

  /** Whether both come from one declaration, under type arguments that are the same. */
  isSameSpecialization(other: Type, same: (a: Type, b: Type) => boolean = equalTypes): boolean {
    if (other.kind !== 'structure' || !this.node || (this.node !== other.node && !areTwinDeclarations(this, other)))
      return false;
    const [own, others] = [this.typeArguments(), other.typeArguments()];
    return own.length === others.length && own.every((argument, index) => same(argument, others[index]));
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
