import { typeOf } from '../../../semantics/annotations';
import type { Switches } from '../../../syntax/dialect';
import type { Expression, Node } from '../../../syntax/tree';

import { writtenTokens } from '../../../syntax/written-tokens';
import { endOf, fileOf, type Span, startOf } from '../../../text/span';
import { reasons } from '../reasons';
import { refuse } from '../refactoring';
import type { BodyFacts } from './body-facts';
import { descendantsOf } from './nodes';

/** The kinds of node whose meaning the analyses follow. A new kind of syntax is refused until it is added here. */
const KNOWN: ReadonlySet<string> = new Set<Node['kind']>([
  ...(['name', 'integer', 'real', 'string', 'nil', 'parenthesized', 'unary', 'chain', 'link', 'member'] as const),
  ...(['index', 'dereference', 'call', 'formatted', 'brackets', 'range', 'inherited', 'specialization'] as const),
  ...(['typeOperand', 'stringType', 'fileType', 'conditional', 'empty', 'block', 'assignment'] as const),
  ...(['expressionStatement', 'if', 'ifArm', 'case', 'caseArm', 'while', 'repeat', 'for', 'forIn', 'with'] as const),
  ...(['try', 'handler', 'raise', 'inlineVariable', 'arrayType', 'goto', 'labeled'] as const),
]);

/** PascalABC.NET's additions to some of those kinds. */
function isExtended(node: Node): boolean {
  if (node.kind === 'for') return node.step !== undefined;
  if (node.kind === 'forIn') return node.index !== undefined;
  if (node.kind === 'link') return node.operator === '??';
  return (node.kind === 'case' && !!node.isMatch) || (node.kind === 'inlineVariable' && !!node.unpacks);
}

export const isKnown = (node: Node): boolean => (KNOWN.has(node.kind) && !isExtended(node)) || node.kind === 'body';

const CHOOSES_TEXT = /^\W+(if|else|endif|define|undef|push|pop|i\s|include)/i;

/** Whether directives within the text choose what is compiled. */
export function hasConditionals(span: Span): boolean {
  const file = fileOf(span);
  return writtenTokens(file, startOf(span), endOf(span)).some(
    ({ kind, start, end }) => kind === 'directive' && CHOOSES_TEXT.test(file.slice(start, end)),
  );
}

export function haveSameSwitches(a: Node, b: Node): boolean {
  const [own, other] = [a.origin.switches, b.origin.switches];
  const textOf = (switches: Switches): string =>
    JSON.stringify({ ...switches, dialect: switches.dialect.name, letters: [...switches.letters].sort() });
  return own === other || textOf(own) === textOf(other);
}

/** Refuses code that the analyses cannot follow, or that depends on where it stands in the text. */
export function requireMovable(roots: readonly Node[], span: Span): void {
  const nodes = roots.flatMap(descendantsOf);
  if (!nodes.every(isKnown)) refuse(reasons.unknownConstruct);
  const isMadeUp = (node: Node): boolean => node.origin.fromMacro || fileOf(node) !== fileOf(span);
  if (nodes.some(isMadeUp) || hasConditionals(span)) refuse(reasons.amongDirectives);
}

function isFullyKnown(subject: Expression): boolean {
  const type = typeOf(subject);
  return type?.kind === 'classReference' || (type?.kind === 'structure' && !type.isIncomplete);
}

/** Refuses where a `with` whose members we cannot see may own any name. */
export function requireKnownSubjects(facts: BodyFacts, subjects: readonly Expression[]): void {
  const unknown = subjects.find((subject) => !isFullyKnown(subject));
  if (unknown) refuse(reasons.unknownName, facts.cursor.file.slice(startOf(unknown), endOf(unknown)));
}
