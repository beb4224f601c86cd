import { held, holders, placement } from '../../diagnostics/catalogue/placement';
import type { Argument, Phrase } from '../../diagnostics/diagnostic';
import type { Span } from '../../text/span';
import type { Declaration, Directive, RoutineDeclaration, StructureTypeNode, TypeDeclaration } from '../tree';
import { HINTS } from './directive-words';
import { mayBeDelphi } from './features';
import type { Parser } from './parser';

/** What cannot be said of one routine together with each word. */
const CONFLICTS = new Map<string, readonly string[]>([
  ['virtual', ['override', 'static', 'dynamic']],
  ['dynamic', ['override', 'static']],
  ['override', ['static']],
]);

const excludes = (a: string, b: string): boolean => CONFLICTS.get(a)?.includes(b) === true;

export function checkDirectives(p: Parser, directives: readonly Directive[]): void {
  for (let index = 1; index < directives.length; index++) {
    const directive = directives[index];
    const { word } = directive;
    for (const { word: earlier } of directives.slice(0, index)) {
      const isRepeated = word === earlier && (word === 'message' || HINTS.has(word));
      if (isRepeated) return p.report(placement.repeated, directive, word);
      if (excludes(word, earlier) || excludes(earlier, word))
        return p.report(placement.conflict, directive, word, earlier);
    }
  }
}

const directiveOf = ({ signature }: RoutineDeclaration, word: string): Directive | undefined =>
  signature.directives.find((directive) => directive.word === word);

export function checkHeader(p: Parser, routine: RoutineDeclaration, isMember: boolean): void {
  const { keyword, directives } = routine.signature;
  const isSpecial = keyword === 'constructor' || keyword === 'destructor';
  if (!isMember && routine.qualifiers.length === 0 && (isSpecial || routine.isClass)) {
    p.report(placement.methodOutsideType, routine.name);
  }
  const cdecl = isSpecial && !mayBeDelphi(p) ? directiveOf(routine, 'cdecl') : undefined;
  if (cdecl) p.report(placement.conflict, cdecl, 'cdecl', keyword);
  checkDirectives(p, directives);
}

function refuse(p: Parser, span: Span, holder: Phrase, what: Argument): void {
  p.report(placement.notAllowedIn, span, holder, what);
}

function isRefusedInHelper(p: Parser, word: string): boolean {
  if (word === 'override') return p.switches.mode === 'objfpc';
  return (word === 'message' || word === 'abstract') && !mayBeDelphi(p);
}

function checkMethod(p: Parser, method: RoutineDeclaration, { flavor, isExternal }: StructureTypeNode): void {
  const { keyword, parameters, directives } = method.signature;
  const isHelper = flavor.endsWith('Helper');
  for (const directive of directives) {
    const { word } = directive;
    if (word === 'static' && flavor !== 'object' && !isExternal && !method.isClass) {
      p.report(placement.staticNeedsClass, directive);
    } else if (word === 'message' && flavor === 'object') refuse(p, directive, holders.object, '`message`');
    else if (isHelper && isRefusedInHelper(p, word)) refuse(p, directive, holders.helper, `\`${word}\``);
  }
  if ((keyword !== 'constructor' && keyword !== 'destructor') || (!isHelper && flavor !== 'record')) return;
  const holder = isHelper ? holders.helper : holders.record;
  if (method.isClass) {
    if (isHelper && !mayBeDelphi(p)) refuse(p, method.name, holder, held.classConstructor);
  } else if (keyword === 'destructor') refuse(p, method.name, holder, held.destructor);
  else if (flavor !== 'classHelper' && (parameters ?? []).every((group) => group.defaultValue)) {
    refuse(p, method.name, holder, held.bareConstructor);
  }
}

const keywordOf = ({ origin, start }: Span, keyword: string): Span => ({ origin, start, end: start + keyword.length });

function checkMember(p: Parser, member: Declaration, type: StructureTypeNode): void {
  const { flavor } = type;
  if (member.kind === 'routine') checkMethod(p, member, type);
  else if (member.kind === 'section') {
    const span = member.isClass ? member : keywordOf(member, member.keyword);
    if (flavor === 'interface') refuse(p, span, holders.interface, held.sections);
    else if (member.keyword === 'threadvar' && !member.isClass) refuse(p, span, holders.anyType, held.threadVariable);
  } else if (member.kind === 'visibility') {
    if (flavor === 'record' && member.level === 'published') refuse(p, member, holders.record, '`published`');
  } else if (member.kind === 'property' && !flavor.endsWith('interface')) {
    const { name, directives } = member;
    const stored = member.isClass ? directives.find(({ word }) => word === 'stored') : undefined;
    if (stored) p.report(placement.conflict, stored, 'stored', 'class property');
    const hasAccess = directives.some(({ word }) => word === 'read' || word === 'write');
    if (member.type && !hasAccess && !mayBeDelphi(p)) p.report(placement.propertyWithoutAccess, name, name.text);
  }
}

function isBehaviour(member: Declaration): boolean {
  if (member.kind === 'section') return member.keyword !== 'var' || member.isClass;
  return member.kind === 'routine' || member.kind === 'property';
}

/** `isNamedGlobally` tells that the type has a name, and is declared outside any routine. */
export function checkMembers(p: Parser, type: StructureTypeNode, isNamedGlobally: boolean): void {
  if (type.isAbstract && type.isSealed) p.report(placement.conflict, keywordOf(type, 'class'), 'sealed', 'abstract');
  const misplaced = type.flavor === 'record' && !isNamedGlobally && !mayBeDelphi(p) && type.members.find(isBehaviour);
  if (misplaced) refuse(p, 'name' in misplaced ? misplaced.name : misplaced, holders.localRecord, held.behaviour);
  else for (const member of type.members) checkMember(p, member, type);
}

export function checkGeneric(p: Parser, { type }: TypeDeclaration): void {
  if (type.kind !== 'structureType' || mayBeDelphi(p) || p.switches.mode === 'lenient') return;
  for (const member of type.members) {
    for (const inner of member.kind === 'section' ? member.items : [member]) {
      if ('typeParameters' in inner && inner.typeParameters.length > 0)
        refuse(p, inner.name, holders.generic, held.generic);
    }
  }
}
