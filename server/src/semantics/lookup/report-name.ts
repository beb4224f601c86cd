import { declarations } from '../../diagnostics/catalogue/semantic-declarations';
import { expressions } from '../../diagnostics/catalogue/semantic-expressions';
import { names, notes } from '../../diagnostics/catalogue/semantic-names';
import type { Argument, Message } from '../../diagnostics/diagnostic';
import { NOT_ASCII } from '../../syntax/lexer/spellings';
import { NO_NAME } from '../../syntax/names';
import type { Name } from '../../syntax/tree';
import { endOf, fileOf, type Span, startOf } from '../../text/span';
import type { Context } from '../model/context';
import { type Gap, wider } from '../model/gap';
import { dialectAt, switchesAt } from '../model/modes';
import type { Scope } from '../model/scope';
import type { PascalSymbol } from '../model/symbols';
import { typeName } from '../model/type-names';
import { isLoose } from '../model/type-queries';
import type { Type } from '../model/types';
import type { Value } from '../model/value';
import { describeGap, gapForMember, gapForName, liesOnlyInLibrary } from './doubt';
import { explainForeignName, respelling, type Role } from './foreign-names';
import { findHiddenMember } from './members';
import { ANY_NAME, lookup, type Wanted } from './names';
import { isStutter, memberSlipFor, slipFor } from './slips';

function anyOfThatName(context: Context, name: Name): PascalSymbol | undefined {
  for (let scope: Scope | undefined = context.scope; scope; scope = scope.parent) {
    const symbol = scope.get(name.key);
    if (symbol) return symbol;
  }
  return context.stage.units.find(name.key)[0];
}

function hiddenInScope(context: Context, name: Name): PascalSymbol | undefined {
  for (let scope: Scope | undefined = context.scope; scope; scope = scope.parent) {
    const hidden = scope.subject && findHiddenMember(context, scope.subject.type, name.key);
    if (hidden) return hidden;
  }
  return context.scope.structure && findHiddenMember(context, context.scope.structure, name.key);
}

function roleOf(name: Name, wanted: Wanted): Role {
  if (wanted.isType) return 'type';
  const after = fileOf(name).slice(endOf(name), Math.min(endOf(name) + LOOKS_AHEAD, fileOf(name).length));
  if (/^\s*[-+*/:]=/.test(after)) return 'target';
  return /^\s*\(/.test(after) ? 'callee' : 'value';
}

const KINDS_IN_ROLE: Readonly<Record<Role, readonly PascalSymbol['kind'][]>> = {
  type: ['type'],
  target: ['variable', 'property'],
  callee: ['routine', 'variable', 'property'],
  value: ['variable', 'property', 'constant', 'routine', 'type'],
};

const LOOKS_AHEAD = 40;
/** No library has names this short. */
const FEW_LETTERS = 2;

const isDeclaredLater = (context: Context, other: PascalSymbol | undefined, name: Name): boolean =>
  other?.name !== undefined && other.module === context.stage.module && startOf(other.name) > startOf(name);

/** Says why a name was not found. When a gap may declare it, returns that, and only warns of a likely mistake. */
export function reportUndeclared(context: Context, name: Name, wanted: Wanted): Gap | undefined {
  // The parser has reported a letter that the mode lacks.
  const isReported = name.key === NO_NAME || (NOT_ASCII.test(name.text) && !dialectAt(name).hasUnicodeNames);
  const gap = isReported ? undefined : gapForName(context, name);
  context.bindInDoubt(name, gap);
  if (isReported || !context.stage.keepsVerdicts) return gap;
  if (gap) warnInDoubt(context, name, wanted, gap);
  else reportAbsent(context, name, wanted);
  return gap;
}

function warnInDoubt(context: Context, name: Name, wanted: Wanted, gap: Gap): void {
  const meant = wanted.arity ? undefined : slipFor(context, name, wanted);
  const role = roleOf(name, wanted);
  const isOnlyInLibrary = liesOnlyInLibrary(context, gap);
  // No library has a name that is a stutter of the author's own variable.
  if (
    isOnlyInLibrary &&
    meant?.kind === 'variable' &&
    !meant.module?.options.partial &&
    isStutter(name.text, meant.text)
  )
    return context.report(names.undeclared, name, name.text);
  if (meant && KINDS_IN_ROLE[role].includes(meant.kind)) return warnOfSlip(context, name, meant, gap);
  if (!isOnlyInLibrary) return;
  const isOwn =
    role === 'target' ||
    name.text.length <= FEW_LETTERS ||
    isDeclaredLater(context, anyOfThatName(context, name), name);
  if (isOwn) context.report(names.likelyUndeclared, name, name.text, describeGap(gap));
}

function warnOfSlip(context: Context, name: Name, meant: PascalSymbol, gap: Gap): void {
  const args = [name.text, meant.text, describeGap(gap)];
  context.add({ message: names.likelySlip, span: name, args, fix: respelling(name, meant.text) });
}

function reportAbsent(context: Context, name: Name, wanted: Wanted): void {
  const hidden = hiddenInScope(context, name);
  if (hidden) return reportHidden(context, name, hidden);
  const other = anyOfThatName(context, name);
  const foreign = other?.module === context.stage.module ? undefined : explainForeignName(name, roleOf(name, wanted));
  if (foreign) return context.add(foreign);
  if (other) return reportNamesake(context, name, other, wanted.arity);
  const lacksResult =
    name.text.toLowerCase() === 'result' && context.scope.frame?.result && !switchesAt(name).features.result;
  if (context.stage.units.qualifier(name.key)?.unit) context.report(expressions.unitIsNoValue, name, name.text);
  else if (lacksResult) context.report(names.resultNotInMode, name);
  else context.report(names.undeclared, name, name.text);
}

/** Something of that name is declared, and cannot stand here. */
function reportNamesake(context: Context, name: Name, other: PascalSymbol, arity: number): void {
  const about = (message: Message, ...args: Argument[]): void =>
    context.reportAbout(other, notes.declaredHere, message, name, name.text, ...args);
  const takes = other.kind === 'type' || other.kind === 'routine' ? other.arity : 0;
  if (arity > 0 && takes > 0 && takes !== arity) about(names.typeArgumentCount, takes, arity);
  else if (arity === 0 && takes > 0 && other.kind === 'type') about(names.needsTypeArguments, takes);
  else if (arity > 0 && takes === 0) about(names.notGeneric);
  else if (isDeclaredLater(context, other, name)) about(names.declaredLater);
  else if (other.kind === 'constant' && other.isResolving) context.report(declarations.cycle, name, name.text);
  else about(names.notAType);
}

function reportHidden(context: Context, name: Name, member: PascalSymbol): void {
  context.bind(name, member);
  const args = [name.text, member.visibility, member.owner?.name ?? ''];
  context.reportAbout(member, notes.declaredHere, names.notVisible, name, ...args);
}

/** After a half-typed `Item.`, the first name of the next line reads as the member. */
function startsNextStatement(context: Context, base: Span, name: Name): boolean {
  const isOnLaterLine = base.origin === name.origin && fileOf(name).lineStartAt(startOf(name)) > endOf(base);
  return (
    isOnLaterLine &&
    fileOf(base).slice(endOf(base), endOf(base) + 1) === '.' &&
    lookup(context, name.key, ANY_NAME) !== undefined
  );
}

/** Says that a type lacks a member. When a gap may declare it, returns that, and only warns of a likely slip. */
export function reportNoMember(context: Context, type: Type, name: Name, base?: Value): Gap | undefined {
  const gap = name.key === NO_NAME ? undefined : wider(gapForMember(context, type, name), base?.gap);
  context.bindInDoubt(name, gap);
  if (name.key === NO_NAME || !context.stage.keepsVerdicts || isLoose(type)) return gap;
  const hidden = findHiddenMember(context, type, name.key);
  if (gap) {
    const meant = hidden ? undefined : memberSlipFor(context, type, name);
    if (meant) warnOfSlip(context, name, meant, gap);
  } else if (hidden) reportHidden(context, name, hidden);
  else if (base && startsNextStatement(context, base.node, name))
    context.report(names.memberMissing, { origin: base.node.origin, start: base.node.end, end: base.node.end + 1 });
  else if (type.declaration)
    context.reportAbout(type.declaration, notes.declaredHere, names.noMember, name, typeName(type), name.text);
  else context.report(names.noMember, name, typeName(type), name.text);
  return gap;
}
