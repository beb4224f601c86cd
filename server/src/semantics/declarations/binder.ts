import { classes } from '../../diagnostics/catalogue/semantic-classes';
import { declarations } from '../../diagnostics/catalogue/semantic-declarations';
import { names, notes } from '../../diagnostics/catalogue/semantic-names';
import { NO_NAME } from '../../syntax/names';
import type {
  ConstantDeclaration,
  Declaration,
  Name,
  RoutineDeclaration,
  Section,
  StructureTypeNode,
  TypeDeclaration,
  TypeNode,
  VariablesDeclaration,
  VariantPart,
  Visibility,
} from '../../syntax/tree';
import { VOID } from '../model/builtin-types';
import { Context } from '../model/context';
import { dialectAt, switchesAt } from '../model/modes';
import { routineKey } from '../model/routine-keys';
import type { Scope } from '../model/scope';
import {
  ConstantSymbol,
  findDirective,
  LabelSymbol,
  type PascalSymbol,
  PropertySymbol,
  RoutineSymbol,
  TypeSymbol,
  VariableSymbol,
  withType,
} from '../model/symbols';
import { declareEnumerations, keepsEnumerations } from './enumerations';

/** Gives each declared name a symbol, without resolving any of them. */
export class Binder {
  visibility: Visibility = 'public';
  private sectionStart = 0;

  constructor(readonly scope: Scope) {}

  /** The place after the symbols bound so far. */
  get context(): Context {
    return new Context(this.scope, this.scope.nextOrder);
  }

  bind(declaration: Declaration): void {
    if (declaration.kind !== 'section') this.scope.startItem();
    switch (declaration.kind) {
      case 'routine':
        return void this.bindRoutine(declaration);
      case 'section':
        this.startSection();
        for (const item of declaration.items) this.bindItem(declaration, item);
        return;
      case 'variables':
        return this.bindVariables(declaration, undefined);
      case 'property':
        return this.declare(new PropertySymbol(declaration, this.scope), declaration.isClass);
      case 'visibility':
        this.visibility = declaration.level;
        return;
      case 'variantPart':
        return this.bindVariantPart(declaration);
      case 'labels':
        return declaration.names.forEach((name) => this.declare(withType(new LabelSymbol(name, this.scope), VOID)));
    }
  }

  startSection(): void {
    this.sectionStart = this.scope.nextOrder;
  }

  bindItem(section: Section, item: Section['items'][number]): void {
    this.scope.startItem();
    if (item.kind === 'constant') this.bindConstant(item, section.keyword === 'resourcestring');
    else if (item.kind === 'type') this.bindType(item);
    else if (item.kind === 'variables') this.bindVariables(item, section);
  }

  bindRoutine(declaration: RoutineDeclaration): RoutineSymbol {
    const symbol = new RoutineSymbol(declaration, this.scope, routineKey(declaration));
    // The compiler's own helpers cannot be named by a program.
    if (symbol.has('compilerproc') && this.scope.kind === 'interface') this.scope.list(symbol);
    else this.declare(symbol, declaration.isClass || symbol.keyword === 'operator' || symbol.has('static'));
    return symbol;
  }

  declare(symbol: PascalSymbol, isClassMember = false): void {
    const { scope } = this;
    if (symbol.key === NO_NAME) return scope.list(symbol);
    symbol.visibility = this.visibility;
    symbol.isClassMember = isClassMember && scope.kind === 'members';
    if (!scope.stage.isSilent) symbol.name!.symbolSlot = symbol;
    const earlier =
      clashIn(scope, symbol) ?? (scope.kind === 'implementation' ? clashIn(scope.parent!, symbol) : undefined);
    if (!earlier) return scope.add(symbol);
    scope.list(symbol);
    if (givesWay(earlier, symbol.name!)) return scope.expose(symbol);
    if (earlier.scope === scope) earlier.duplicate = symbol;
    else {
      // The earlier one outlives this scope, and must not remember it.
      symbol.duplicate = earlier;
      scope.expose(symbol);
    }
    if (mayBeScoped(earlier) || mayBeScoped(symbol)) return;
    this.context.reportAbout(earlier, notes.firstDeclaredHere, names.duplicate, symbol.name!, symbol.text);
  }

  /** For what no instance has its own of. */
  declareShared(symbol: PascalSymbol): void {
    this.declare(symbol, this.scope.kind === 'members');
  }

  private bindConstant(declaration: ConstantDeclaration, isResourceString: boolean): void {
    const { name, type } = declaration;
    if (type) {
      declareEnumerations(this, type, undefined);
      const symbol = new VariableSymbol(name, this.scope, 'typedConstant', type);
      symbol.declaration = declaration;
      symbol.isReadOnly = !switchesAt(declaration).writableConstants;
      this.declareShared(symbol);
    } else {
      const symbol = new ConstantSymbol(name, this.scope);
      symbol.declaration = declaration;
      symbol.isResourceString = isResourceString;
      this.declareShared(symbol);
    }
  }

  private bindType(declaration: TypeDeclaration): void {
    const { scope } = this;
    const { type } = declaration;
    let symbol = this.forwardOf(declaration);
    const completesForward = symbol !== undefined;
    symbol ??= new TypeSymbol(declaration.name, scope);
    const forward = symbol.declaration?.type;
    if (
      forward?.kind === 'structureType' &&
      type.kind === 'structureType' &&
      (forward.flavor === 'class') !== (type.flavor === 'class')
    )
      this.context.report(classes.forwardDiffers, declaration.name, symbol.text);
    symbol.declaration = declaration;
    if (completesForward) {
      if (symbol.sectionStart !== this.sectionStart && !dialectAt(declaration).completesForwardsInLaterSections)
        this.context.report(declarations.forwardTypeCompletedLate, symbol.name!, symbol.text);
      symbol.forwardName = symbol.name;
      symbol.name = declaration.name;
      // An `{$IF}` may have looked at the forward declaration already.
      symbol.resolvedType = undefined;
      this.context.bind(declaration.name, symbol);
    } else {
      symbol.sectionStart = this.sectionStart;
      this.declareShared(symbol);
    }
    const declared = symbol;
    declareEnumerations(this, type, keepsEnumerations(declaration) ? undefined : () => declared);
    symbol.sees = scope.nextOrder;
    scope.hasTypes = true;
    if (!symbol.arity && isOrHoldsHelper(type)) {
      (scope.helpers ??= []).push(symbol);
      scope.stage.module.declaresHelpers = true;
    }
  }

  private forwardOf({ name, type, typeParameters }: TypeDeclaration): TypeSymbol | undefined {
    if (type.kind !== 'structureType' || type.isForward) return undefined;
    for (let symbol = this.scope.get(name.key); symbol; symbol = symbol.next) {
      if (symbol.kind === 'type' && isForward(symbol) && symbol.arity === typeParameters.length) return symbol;
    }
    return undefined;
  }

  private bindVariables(declaration: VariablesDeclaration, section: Section | undefined): void {
    const isField = this.scope.kind === 'members';
    // The enumerations of fields belong to the scope around the structure, which has declared them.
    if (!isField) declareEnumerations(this, declaration.type, undefined);
    let first: VariableSymbol | undefined;
    for (const name of declaration.names) {
      const symbol = new VariableSymbol(name, this.scope, isField ? 'field' : 'variable', declaration.type);
      symbol.firstInList = first;
      first ??= symbol;
      symbol.declaration = declaration;
      symbol.isThreadVariable = section?.keyword === 'threadvar';
      this.declare(symbol, section?.isClass || findDirective(declaration.directives, 'static') !== undefined);
    }
  }

  private bindVariantPart({ tag, type, variants }: VariantPart): void {
    if (tag) this.declare(new VariableSymbol(tag, this.scope, 'field', type));
    for (const variant of variants) for (const member of variant.members) this.bind(member);
  }
}

export function bindMembers(scope: Scope, node: StructureTypeNode): void {
  const binder = new Binder(scope);
  for (const member of node.members) binder.bind(member);
}

export function isForward({ declaration }: TypeSymbol): boolean {
  return declaration?.type.kind === 'structureType' && declaration.type.isForward;
}

function isOrHoldsHelper(type: TypeNode): boolean {
  if (type.kind !== 'structureType') return false;
  return (
    type.extended !== undefined ||
    type.members.some(
      (member) =>
        member.kind === 'section' && member.items.some((item) => item.kind === 'type' && isOrHoldsHelper(item.type)),
    )
  );
}

const mayBeScoped = (symbol: PascalSymbol): boolean => symbol.kind === 'constant' && symbol.mayBeScoped;

const typeArity = (symbol: PascalSymbol): number => (symbol.kind === 'type' ? symbol.arity : 0);

function clashIn(scope: Scope, symbol: PascalSymbol): PascalSymbol | undefined {
  if (symbol.kind === 'routine' && scope.hasOnlyOverloads(symbol.key)) return undefined;
  for (let other = scope.get(symbol.key); other; other = other.next) {
    if (symbol.kind === 'routine' && other.kind === 'routine') continue;
    if (symbol.kind === 'property' && other.kind === 'property' && dialectAt(symbol.declaration).overloadsProperties)
      continue;
    // Only Delphi's syntax tells types apart by their number of parameters.
    const areTypes = symbol.kind === 'type' && other.kind === 'type';
    if (typeArity(symbol) === typeArity(other) || (areTypes && !dialectAt(symbol.name!).hasBareGenerics)) return other;
  }
  return undefined;
}

/** Whether a name that a routine has without declaring it may be declared again there. */
function givesWay(earlier: PascalSymbol, name: Name): boolean {
  if (earlier.kind !== 'variable') return false;
  const { dialect, features } = switchesAt(name);
  if (earlier.role === 'result') return dialect.isUnion;
  return earlier.role === 'self' || (earlier.role === 'functionName' && features.duplicatelocals);
}
