import type { Work } from '../ide/language';
import { symbolOf } from '../semantics/annotations';
import type { PascalSymbol } from '../semantics/model/symbols';
import type { Module } from '../semantics/module';
import type { Node } from '../syntax/tree';
import { forEachChild, rootsOf } from '../syntax/walk';
import { fileOf, type Span, startOf } from '../text/span';
import type { Analysis } from './front-end/front-end';

/** One place where a name stands, and what it is bound to there. */
export interface NameUse {
  readonly span: Span;
  readonly name: string;
  readonly kind: string;
  /** Undefined for what the language itself declares. */
  readonly declaration: Span | undefined;
}

/** Equal for spans that start at one place, even across two parses of a file. */
export const placeKey = (span: Span): string => `${startOf(span)} ${fileOf(span).path}`;

/** The name with those of the types that it is a member of. */
export const qualifiedName = ({ owner, text }: PascalSymbol): string => (owner?.name ? `${owner.name}.${text}` : text);

function useOf(span: Span, bound: PascalSymbol): NameUse {
  const symbol = (bound.kind === 'variable' && bound.declaredAs) || bound;
  const isRole = symbol.kind === 'variable' && (symbol.role === 'field' || symbol.role === 'parameter');
  return {
    span,
    name: qualifiedName(symbol),
    kind: isRole ? symbol.role : symbol.kind === 'intrinsic' ? 'routine' : symbol.kind,
    declaration: symbol.name,
  };
}

export function* pascalNameUses(module: Module): Work<NameUse[]> {
  yield* module.check();
  const uses: NameUse[] = [];
  const visit = (node: Node): void => {
    const symbol = node.kind === 'name' && symbolOf(node);
    if (symbol) uses.push(useOf(node, symbol));
    forEachChild(node, visit);
  };
  rootsOf(module.syntax.head(), module.syntax.tail()).forEach(visit);
  return uses;
}

export function teachingNameUses({ occurrences }: Analysis): NameUse[] {
  return occurrences.map(({ span, entity: { name, kind, declaration } }) => ({ span, name, kind, declaration }));
}
