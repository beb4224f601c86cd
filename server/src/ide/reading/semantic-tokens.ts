import { symbolOf } from '../../semantics/annotations';
import type { PascalSymbol, TypeSymbol } from '../../semantics/model/symbols';
import type { Module } from '../../semantics/module';
import { deprecationOf } from '../../semantics/warnings/deprecation';
import { isJump } from '../../semantics/warnings/jumps';
import type { Name } from '../../syntax/tree';
import { endOf, fileOf, type Span, startOf } from '../../text/span';
import type { Work } from '../language';
import { overlap, visitCheckedNodes } from './checked-nodes';
import { inactiveSpansIn } from './inactive-code';

// prettier-ignore
export const TOKEN_TYPES = [
  'namespace', 'type', 'class', 'interface', 'struct', 'enum', 'typeParameter', 'parameter', 'variable', 'property',
  'enumMember', 'function', 'method', 'label', 'comment',
] as const;
export const TOKEN_MODIFIERS = [
  'declaration',
  'readonly',
  'static',
  'abstract',
  'deprecated',
  'defaultLibrary',
] as const;

type TokenType = (typeof TOKEN_TYPES)[number];

/** Bit `n` of `modifiers` stands for `TOKEN_MODIFIERS[n]`. A token lies within one line. */
interface SemanticToken {
  readonly start: number;
  readonly length: number;
  readonly type: TokenType;
  readonly modifiers: number;
}

type Look = Pick<SemanticToken, 'type' | 'modifiers'>;

const DECLARATION = 1 << TOKEN_MODIFIERS.indexOf('declaration');

function typeOfType({ parameter, type }: TypeSymbol): TokenType {
  if (parameter) return 'typeParameter';
  if (type.kind !== 'structure') return type.kind === 'enum' ? 'enum' : 'type';
  if (type.flavor === 'record') return 'struct';
  return type.flavor === 'interface' || type.flavor === 'dispinterface' ? 'interface' : 'class';
}

/** Undefined for `Self`, `Exit` and the like, which editors colour as keywords. */
function typeOfSymbol(symbol: PascalSymbol): TokenType | undefined {
  switch (symbol.kind) {
    case 'unit':
      return 'namespace';
    case 'type':
      return typeOfType(symbol);
    case 'constant':
      return symbol.enumeration ? 'enumMember' : 'variable';
    case 'variable':
      if (symbol.role === 'self') return undefined;
      return symbol.role === 'parameter' ? 'parameter' : symbol.role === 'field' ? 'property' : 'variable';
    case 'routine':
      return symbol.keyword === 'operator' ? undefined : symbol.owner ? 'method' : 'function';
    case 'intrinsic':
      return isJump(symbol) ? undefined : 'function';
    default:
      return symbol.kind;
  }
}

function isReadOnly(symbol: PascalSymbol): boolean {
  if (symbol.kind === 'variable') return symbol.isReadOnly || symbol.role === 'typedConstant';
  return symbol.kind === 'property' ? !symbol.shape.isWritable : symbol.kind === 'constant';
}

function isAbstract(symbol: PascalSymbol): boolean {
  if (symbol.kind === 'routine') return symbol.has('abstract');
  const node = symbol.kind === 'type' ? symbol.declaration?.type : undefined;
  return node?.kind === 'structureType' && node.isAbstract;
}

function lookOf(symbol: PascalSymbol): Look | undefined {
  const type = typeOfSymbol(symbol);
  const isBuiltIn = !symbol.name && symbol.kind !== 'variable';
  const has: Record<(typeof TOKEN_MODIFIERS)[number], boolean> = {
    declaration: false,
    readonly: isReadOnly(symbol),
    static: symbol.isClassMember && symbol.kind !== 'type',
    abstract: isAbstract(symbol),
    deprecated: deprecationOf(symbol) !== undefined,
    defaultLibrary: symbol.scope ? symbol.scope.stage.units.isSystem(symbol.module) : isBuiltIn,
  };
  return type && { type, modifiers: TOKEN_MODIFIERS.reduce((bits, name, bit) => bits | (Number(has[name]) << bit), 0) };
}

function inactiveLines(module: Module, text: Span): SemanticToken[] {
  return inactiveSpansIn(module.syntax, fileOf(text))
    .filter((span) => overlap(span, text))
    .flatMap((span) => {
      const start = Math.max(startOf(span), startOf(text));
      const lines = fileOf(span)
        .slice(start, Math.min(endOf(span), endOf(text)))
        .matchAll(/\S[^\r\n]*/g);
      return Array.from(lines, (line) => ({
        start: start + line.index,
        length: line[0].length,
        type: 'comment' as const,
        modifiers: 0,
      }));
    });
}

/** What the names in a stretch of text stand for, in order. With `greysInactive`, inactive branches are comments. */
export function* semanticTokens(module: Module, text: Span, greysInactive: boolean): Work<SemanticToken[]> {
  const tokens = greysInactive ? inactiveLines(module, text) : [];
  const looks = new Map<PascalSymbol, Look | undefined>();
  let headerName: Name | undefined;
  yield* visitCheckedNodes(module, text, (node) => {
    if (node.kind === 'routine') headerName = node.name;
    const symbol = node.kind === 'name' && node.end > node.start ? symbolOf(node) : undefined;
    if (!symbol) return;
    if (!looks.has(symbol)) looks.set(symbol, lookOf(symbol));
    const look = looks.get(symbol);
    if (!look) return;
    const declares =
      symbol.kind !== 'unit' &&
      (symbol.name === node || node === headerName || (symbol.kind === 'type' && symbol.forwardName === node));
    const modifiers = declares ? look.modifiers | DECLARATION : look.modifiers;
    tokens.push({ start: startOf(node), length: node.end - node.start, type: look.type, modifiers });
  });
  // A file that is included twice has two trees.
  return tokens
    .sort((a, b) => a.start - b.start)
    .filter(({ start }, index) => index === 0 || start >= tokens[index - 1].start + tokens[index - 1].length);
}
