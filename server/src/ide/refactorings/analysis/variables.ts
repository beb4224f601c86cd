import { findDirective, type PascalSymbol, type VariableSymbol } from '../../../semantics/model/symbols';
import { isInterface } from '../../../semantics/model/type-queries';
import type { Type } from '../../../semantics/model/types';
import { namesWrittenIn } from '../../../semantics/warnings/unread-text';
import { fileOf, type Span } from '../../../text/span';
import { occurrencesIn, soughtByName } from '../../search/occurrences';
import type { BodyFacts } from './body-facts';
import { isKnown } from './movable';
import { contains } from './nodes';

export const isByReference = ({ role, mode }: VariableSymbol): boolean =>
  role === 'parameter' && (mode === 'var' || mode === 'out');

export const isResult = (symbol: PascalSymbol | undefined): boolean =>
  symbol?.kind === 'variable' && (symbol.role === 'result' || symbol.role === 'functionName');

/** A record, an object, a file, or an array that is not behind a pointer. */
export function isAggregate(type: Type): boolean {
  if (type.kind === 'structure') return type.flavor === 'record' || type.flavor === 'object';
  return type.kind === 'file' || (type.kind === 'array' && type.form !== 'dynamic');
}

/** Whether code may run when a variable of the type ends its life, so that the moment of that matters. */
export function hasFinalizer(type: Type, seen = new Set<Type>()): boolean {
  if (seen.has(type)) return false;
  seen.add(type);
  if (type.kind === 'array') return hasFinalizer(type.element, seen);
  if (type.kind === 'procedure') return type.form === 'reference';
  if (type.kind !== 'structure') return ['variant', 'unknown', 'dependent'].includes(type.kind);
  if (!isAggregate(type)) return isInterface(type);
  const hasOperators = type.members.symbols.some(
    (member) => member.kind === 'routine' && member.keyword === 'operator',
  );
  return hasOperators || type.lineage().some((level) => level.fields().some((field) => hasFinalizer(field.type, seen)));
}

/** Tells whose the variables that a body names are. */
export class Variables {
  private readonly ownedByMain = new Map<PascalSymbol, boolean>();

  constructor(private readonly facts: BodyFacts) {}

  /** Declared by the routine or one around it. So is a program's variable that only the main block names. */
  isLocal(symbol: PascalSymbol | undefined): symbol is VariableSymbol & { readonly isLocal?: true } {
    if (symbol?.kind !== 'variable' || symbol.owner || symbol.role === 'self' || symbol.role === 'typedConstant')
      return false;
    return symbol.role !== 'variable' || symbol.scope?.frame !== undefined || this.isOfMainBlock(symbol);
  }

  isGlobal({ role, scope }: VariableSymbol): boolean {
    return role === 'variable' && scope?.frame === undefined;
  }

  /** Only the statements of this body can read or change it, and only by its name. */
  isPrivate(symbol: PascalSymbol | undefined): boolean {
    if (!this.isLocal(symbol) || isByReference(symbol) || !this.isOfThisBody(symbol)) return false;
    const { facts } = this;
    const { declaration, mode, type } = symbol;
    if (mode !== 'value' && (isAggregate(type) || !symbol.typeNode)) return false;
    if (declaration?.kind === 'variables' && findDirective(declaration.directives, 'absolute')) return false;
    return facts.usesOf(symbol).every(({ name }) => {
      const around = facts.ancestorsOf(name);
      return facts.reachOf(name).access !== 'address' && around.at(-1) === facts.body && around.every(isKnown);
    });
  }

  /** Whether a branch of the routine that the present defines leave out has the name. */
  isNamedInactively({ key }: PascalSymbol): boolean {
    const { module, cursor, header } = this.facts;
    const body = cursor.slot!.current;
    const isNear = (span: Span): boolean => !header || contains(body, span);
    return module.syntax.inactiveSpans().some((span) => isNear(span) && namesWrittenIn(span).has(key));
  }

  private isOfThisBody(symbol: VariableSymbol): boolean {
    const { frame } = this.facts;
    if (symbol.role === 'parameter') return frame.signature?.parameters.includes(symbol) ?? false;
    return symbol === frame.result || symbol.scope?.frame === frame || this.isGlobal(symbol);
  }

  private isOfMainBlock(symbol: VariableSymbol): boolean {
    let isOwned = this.ownedByMain.get(symbol);
    if (isOwned === undefined) this.ownedByMain.set(symbol, (isOwned = this.findIsOfMainBlock(symbol)));
    return isOwned;
  }

  private findIsOfMainBlock(symbol: VariableSymbol): boolean {
    const { module, cursor, body } = this.facts;
    const { declaration, name } = symbol;
    const { blocks, declarations } = module.syntax.tail();
    if (module.syntax.head().moduleKind !== 'program' || blocks[0]?.current !== body || symbol.module !== module)
      return false;
    if (declaration?.kind !== 'variables' || declaration.directives.length > 0 || symbol.isThreadVariable) return false;
    if (fileOf(declaration) !== cursor.file || this.isNamedInactively(symbol)) return false;
    if (module.syntax.head().programParameters.some(({ key }) => key === symbol.key)) return false;
    const sought = soughtByName(symbol.text);
    const isUse = (found: { node: unknown; symbol: PascalSymbol | undefined }): boolean =>
      found.node !== name && (found.symbol === symbol || !found.symbol);
    const isQualified = occurrencesIn(module, body, sought).some(
      (found) => found.symbol === symbol && !this.facts.uses.some((use) => use.name === found.node),
    );
    return !isQualified && !declarations.some((root) => occurrencesIn(module, root, sought).some(isUse));
  }
}
