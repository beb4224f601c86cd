import { limits } from '../../diagnostics/catalogue/limits';
import { constructs, syntax, wanted } from '../../diagnostics/catalogue/syntax';
import { LIMITS } from '../../diagnostics/limits';
import { Token, tokenSet } from '../lexer/token';
import { likeness } from '../likeness';
import { NO_NAME } from '../names';
import { reportOpenConditionals } from '../preprocessor/conditionals';
import type { Block, Body, BodySlot, Declaration, Directive, ModuleHead, ModuleTail } from '../tree';
import type { Name, NodeBase, UnitName, UsesClause } from '../tree';
import { parseStatementPart, withinNestingLimit } from './bodies';
import { parseDeclaration } from './declarations';
import { HINTS } from './directive-words';
import { parseDirectives } from './directives';
import { forbid, refuse, requireFeature } from './features';
import { nameAt, parseName, parseString } from './leaves';
import { attempt, NONE, parseCommaList, parseList, type ListRule } from './lists';
import { TOO_DEEP, type BodyRule, type Parser } from './parser';
import { ROUTINE_KEYWORDS } from './routines';
import { statementsUpTo } from './statement-lists';
import { blockOf } from './statements';

type Heading = Pick<ModuleHead, 'moduleKind' | 'name' | 'isBare' | 'programParameters' | 'directives'>;

const STARTS_FINAL_PART = tokenSet(Token.Begin, Token.Initialization, Token.Finalization);

const tokenHere = (p: Parser): NodeBase => ({ origin: p.region, start: p.start, end: p.end });

function parseUnitName(p: Parser): UnitName {
  const parts = [parseName(p)];
  while (p.accept(Token.Dot)) parts.push(parseName(p));
  const { origin, start } = parts[0];
  const text = parts.map((part) => part.text).join('.');
  const key = parts.some((part) => part.key === NO_NAME) ? NO_NAME : undefined;
  const name = nameAt(origin, start, p.endIn(origin, start), text, key);
  let path;
  if (p.accept(Token.In)) {
    if (p.kind === Token.Text) path = parseString(p);
    else if (!p.accept(Token.Hole)) p.fail(wanted.fileName);
  }
  const end = p.endIn(origin, start);
  return { kind: 'unitName', origin, start, end, name, parts, path: path?.kind === 'string' ? path : undefined };
}

/** Call at `uses`, `requires` or `contains`. */
function parseUnitList(p: Parser): UsesClause {
  const { region: origin, start } = p;
  const earlier = p.declared.uses;
  return attempt(p, () => {
    p.advance();
    const units = parseCommaList(p, parseUnitName);
    if (!p.isTrial) p.declared.uses = [...earlier, ...units];
    if (p.kind === Token.Name) p.fail(Token.Comma);
    p.expect(Token.Semicolon);
    return { kind: 'uses', origin, start, end: p.endIn(origin, start), units };
  });
}

function parseUses(p: Parser): UsesClause | undefined {
  if (p.kind === Token.Name && likeness(p.word, 'uses') && p.peek(1) === Token.Name) {
    attempt(p, () => p.kind === Token.Uses || p.fail(Token.Uses));
  }
  let uses = p.kind === Token.Uses ? parseUnitList(p) : undefined;
  while (uses && p.at(Token.Uses) && p.dialect.usesUnitsAgain) {
    const more = parseUnitList(p);
    uses = { ...uses, end: more.end, units: [...uses.units, ...more.units] };
  }
  return uses;
}

/** `Hello;` or `progam Hello;`, as against a declaration that has lost its keyword. */
function resemblesHeading(p: Parser): boolean {
  const next = p.peek(p.peek(1) === Token.Name ? 2 : 1);
  return next === Token.Semicolon || next === Token.OpenParen || next === Token.Dot;
}

function parseHeading(p: Parser): Heading {
  const word = p.peekWord(0);
  const directives: Directive[] = [];
  if (p.grammar?.heading(p))
    return { moduleKind: 'program', isBare: true, name: undefined, programParameters: NONE, directives };
  if (word !== 'program' && word !== 'unit' && word !== 'library' && word !== 'package') {
    if (p.kind === Token.Name ? resemblesHeading(p) : p.kind > Token.Name && p.kind < Token.Hole) p.fail(Token.Program);
    return { moduleKind: 'program', name: undefined, programParameters: NONE, directives };
  }
  // In the standard's Pascal the word is an ordinary name.
  if (word === 'unit' && p.kind === Token.Name) refuse(p, constructs.units, '{$mode fpc}');
  p.advance();
  const name = parseUnitName(p);
  if (!p.isTrial) p.declared.moduleName = name;
  let programParameters: readonly Name[] = NONE;
  if (word === 'program' && p.accept(Token.OpenParen)) {
    programParameters = parseCommaList(p, parseName);
    p.expect(Token.CloseParen);
  }
  parseDirectives(p, HINTS, directives);
  p.expect(Token.Semicolon);
  if (word === 'unit' && p.kind !== Token.Interface && !p.dialect.mayOmitInterface) p.fail(Token.Interface);
  return {
    moduleKind: word === 'library' && p.dialect.librariesAreUnits ? 'unit' : word,
    name,
    programParameters,
    directives,
  };
}

/** A method's header cannot stand in an interface, so `implementation` must have been lost before it. */
function startsMethodBody(p: Parser): boolean {
  const distance = p.kind === Token.Class ? 1 : 0;
  return ROUTINE_KEYWORDS[p.peek(distance)] === 1 && p.peek(distance + 2) === Token.Dot;
}

const INTERFACE: ListRule<Declaration> = {
  holdsDeclarations: true,
  ends: (p) =>
    p.kind === Token.Implementation || STARTS_FINAL_PART[p.kind] === 1 || atFinalEnd(p) || startsMethodBody(p),
  item: (p, declarations) => parseDeclaration(p, 'interface', declarations),
};

const IMPLEMENTATION: ListRule<Declaration> = {
  holdsDeclarations: true,
  ends: (p) => STARTS_FINAL_PART[p.kind] === 1 || atFinalEnd(p),
  item: (p, declarations) => parseDeclaration(p, 'implementation', declarations),
};

const atFinalEnd = (p: Parser): boolean => p.kind === Token.End && p.peek(1) !== Token.Semicolon;

/** Past the limit on nesting outside a body there is no telling where the construct ends, so parsing stops. */
function parseDeclarations(p: Parser, rule: ListRule<Declaration>, declarations: Declaration[]): void {
  try {
    parseList(p, rule, declarations);
  } catch (signal) {
    if (signal !== TOO_DEEP) throw signal;
    p.report(limits.nesting, p.span, LIMITS.nesting);
    p.isFinished = true;
  }
}

/** Stops at `implementation`, or after the heading of what is not a unit. */
export function parseHead(p: Parser): ModuleHead {
  const heading = attempt(p, parseHeading);
  const isUnit = heading.moduleKind === 'unit';
  const keyword = isUnit && p.kind === Token.Interface ? tokenHere(p) : undefined;
  if (keyword) p.advance();
  const settled = tokenHere(p);
  p.source.isAtHeading = false;
  const uses = isUnit ? parseUses(p) : undefined;
  const declarations: Declaration[] = [];
  p.declared.lists.push(declarations);
  if (isUnit) {
    parseDeclarations(p, INTERFACE, declarations);
    const isCutShort = p.isFinished || p.kind === Token.Implementation || p.pos <= p.quietUntil;
    if (!isCutShort && !p.dialect.mayOmitImplementation) forbid(p, syntax.implementationMissing, p.span);
  }
  return { ...heading, keyword, uses, declarations, settled };
}

/** Call after the last `end`. What follows its dot is not read, unless a conditional is still to be closed there. */
function parseFinalDot(p: Parser): void {
  if (p.kind !== Token.Dot && p.kind !== Token.DotDot) {
    p.fail(Token.Dot);
    p.accept(Token.Semicolon);
    p.isFinished = p.at(Token.EndOfFile);
    return;
  }
  p.isFinished = true;
  if (!p.isTrial && p.source.state.conditionals) {
    p.peek(1);
    if (p.source.state.conditionals && p.peek(1) === Token.EndOfFile) reportOpenConditionals(p.source);
  }
}

const FINAL_STATEMENTS = statementsUpTo();

/** The main block, or the `initialization` or `finalization` part. */
function parseFinalBlock(p: Parser): Block {
  const { region: origin, start, kind } = p;
  if (kind !== Token.Begin) requireFeature(p, 'initfinal', constructs.initialization);
  p.advance();
  const statements = parseList(p, FINAL_STATEMENTS, []);
  if (kind === Token.Initialization && p.kind === Token.Finalization) {
    return { kind: 'block', origin, start, end: p.endIn(origin, start), statements };
  }
  p.expect(Token.End);
  const block = blockOf(p, origin, start, statements);
  parseFinalDot(p);
  return block;
}

const parseFinalPart: BodyRule = withinNestingLimit((p): Body => {
  const { pos } = p;
  p.routineDepth++;
  const block = parseStatementPart(p, parseFinalBlock, true);
  p.routineDepth--;
  const { origin, start, end } = block;
  return { kind: 'body', origin, start, end, declarations: NONE, block, isDamaged: p.isDamagedSince(pos) };
});

/** The `end.` of a module that has no statements. */
function parseBareEnd(p: Parser, needsBlock: boolean): void {
  if (needsBlock) p.fail(Token.Begin);
  p.expect(Token.End);
  parseFinalDot(p);
}

export function parseTail(p: Parser, head: ModuleHead, keyword: NodeBase | undefined): ModuleTail {
  const { moduleKind } = head;
  let uses = parseUses(p);
  if (moduleKind === 'package') {
    if (p.word === 'requires') parseUnitList(p);
    if (p.word === 'contains') uses = parseUnitList(p);
  }
  const declarations: Declaration[] = [];
  const blocks: BodySlot[] = [];
  p.declared.lists.push(declarations);
  // An empty file is one that has yet to be written.
  p.isFinished ||= !head.name && p.pos === 0 && p.kind === Token.EndOfFile;
  const bareBlock = (): BodyRule | undefined => p.grammar?.bareBlock(p, head);
  const rule = head.isBare ? { ...IMPLEMENTATION, ends: () => bareBlock() !== undefined } : IMPLEMENTATION;
  while (!p.isFinished) {
    parseDeclarations(p, rule, declarations);
    if (p.isFinished) break;
    if (head.isBare) blocks.push(p.readOutermost(bareBlock()!));
    else if (STARTS_FINAL_PART[p.kind]) {
      if (moduleKind === 'program' && p.kind !== Token.Begin) p.report(syntax.onlyInUnits, p.span, p.textAt(p.pos));
      blocks.push(p.readOutermost(parseFinalPart));
    } else attempt(p, () => parseBareEnd(p, moduleKind === 'program' && blocks.length === 0));
  }
  return { keyword, uses, declarations, blocks };
}
