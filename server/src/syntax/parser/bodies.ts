import { limits } from '../../diagnostics/catalogue/limits';
import { constructs } from '../../diagnostics/catalogue/syntax';
import { LIMITS } from '../../diagnostics/limits';
import { Token, tokenSet } from '../lexer/token';
import { endsLocals, endsStatementPart } from './layout';
import type { AnonymousRoutine, AsmBlock, Block, Body, BodySlot, Declaration, NodeBase } from '../tree';
import { parseDeclaration } from './declarations';
import { CONVENTIONS } from './directive-words';
import { parseDirectives } from './directives';
import { requireDelphiOrSwitch } from './features';
import { attempt, NONE, parseList, type ListRule } from './lists';
import { parseAsm } from './machine-code';
import { TOO_DEEP, type BodyRule, type Parser } from './parser';
import { parseSignature, takeRoutineKeyword } from './signatures';
import { blockOf, parseBlock } from './statements';

type StatementPart = (p: Parser) => Block | AsmBlock;

// prettier-ignore
const FOLLOWS_ROUTINE = tokenSet(
  Token.Procedure, Token.Function, Token.Constructor, Token.Destructor, Token.Operator, Token.Class, Token.Begin,
  Token.Const, Token.Type, Token.Var, Token.Initialization, Token.Finalization, Token.EndOfFile, Token.Threadvar,
  Token.Resourcestring, Token.Exports, Token.Label, Token.Property, Token.Asm, Token.OpenBracket, Token.Cut,
);

const LOCALS: ListRule<Declaration> = {
  holdsDeclarations: true,
  ends: (p) => p.kind === Token.Begin || p.kind === Token.Asm || endsLocals(p),
  item: (p, declarations) => parseDeclaration(p, 'implementation', declarations),
};

/** Reads a statement part as one unit of recovery, within which a lost `begin` or `end` can be put back. */
export function parseStatementPart(p: Parser, read: StatementPart, isFinal: boolean): Block | AsmBlock {
  const outer = p.block;
  const mark = p.mark(0);
  const parse = (): Block | AsmBlock => {
    p.block = { mark, isFinal, parse };
    return read(p);
  };
  const block = attempt(p, parse, mark);
  p.block = outer;
  return block;
}

const parseBlockOrAsm: StatementPart = (p) => (p.kind === Token.Asm ? parseAsm(p) : parseBlock(p));

/** Whether the current token can come after a routine, and so is no statement of it. */
export function followsRoutine(p: Parser): boolean {
  return FOLLOWS_ROUTINE[p.kind] === 1 || p.word === 'generic' || (p.kind === Token.End && p.peek(1) === Token.Dot);
}

function parseRoutineBlock(p: Parser): Block | AsmBlock {
  const block = parseBlockOrAsm(p);
  p.expect(Token.Semicolon);
  if (followsRoutine(p) || !p.block || p.pos <= p.forgiven) return block;
  // More statements seem to follow, so this `end` may be that of a lost `begin`.
  if (p.isTrial) p.fail(Token.Procedure);
  p.recovery.reconsiderEnd(p, p.block);
  return block;
}

function parseBody(p: Parser, read: StatementPart): Body {
  const { region: origin, start, pos } = p;
  const declarations: Declaration[] = [];
  p.descend();
  p.routineDepth++;
  p.declared.lists.push(declarations);
  parseList(p, LOCALS, declarations);
  const block = read(p);
  p.declared.lists.pop();
  p.routineDepth--;
  p.depth--;
  const end = p.endIn(origin, start);
  return { kind: 'body', origin, start, end, declarations, block, isDamaged: p.isDamagedSince(pos) };
}

/** Past the limit on nesting, a body gets one error and is skipped. */
export function withinNestingLimit(rule: BodyRule): BodyRule {
  return (p) => {
    const { region: origin, start } = p;
    const mark = p.mark(0);
    const repairCount = p.repairs.length;
    try {
      return rule(p);
    } catch (signal) {
      if (signal !== TOO_DEEP) throw signal;
      const { pos, span, routineDepth } = p;
      p.rewind(mark);
      p.repairs.length = repairCount;
      p.report(limits.nesting, span, LIMITS.nesting);
      p.moveTo(pos);
      // Within local routines there is no telling where the body ends.
      while (routineDepth === 1 && !endsStatementPart(p, p.pos, p.kind) && !p.at(Token.EndOfFile)) p.advance();
      p.isFinished = routineDepth > 1 || p.at(Token.EndOfFile);
      const block = blockOf(p, origin, start, NONE);
      return { kind: 'body', origin, start, end: block.end, declarations: NONE, block, isDamaged: true };
    }
  };
}

const parseRoutinePart: StatementPart = (p) => parseStatementPart(p, parseRoutineBlock, false);
const parseLocalsAndPart: BodyRule = (p) => parseBody(p, parseRoutinePart);
const parseOutermostBody = withinNestingLimit((p) => attempt(p, parseLocalsAndPart));

export function parseRoutineBody(p: Parser, header: NodeBase): BodySlot {
  const isCutOff = p.kind === Token.Cut && !p.passCut(p.pos);
  if (isCutOff || p.routineDepth > 0 || p.isTrial) return { current: parseLocalsAndPart(p), diagnostics: NONE };
  p.header = header;
  return p.readOutermost(parseOutermostBody);
}

export function startsAnonymousRoutine(p: Parser): boolean {
  if ((p.kind !== Token.Procedure && p.kind !== Token.Function) || !p.block) return false;
  return p.peek(1) !== Token.Name || CONVENTIONS.has(p.peekWord(1));
}

export function parseAnonymousRoutine(p: Parser): AnonymousRoutine {
  const { region: origin, start } = p;
  requireDelphiOrSwitch(p, 'hasAnonymousRoutines', 'anonymousfunctions', constructs.anonymousRoutines);
  const signature = parseSignature(p, origin, start, takeRoutineKeyword(p), true);
  parseDirectives(p, CONVENTIONS, signature.directives);
  const body = parseBody(p, parseBlockOrAsm);
  return { kind: 'anonymousRoutine', origin, start, end: p.endIn(origin, start), signature, body, typeSlot: undefined };
}
