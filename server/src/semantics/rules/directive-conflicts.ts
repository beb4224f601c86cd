import { rules } from '../../diagnostics/catalogue/semantic-rules';
import type { Dialect } from '../../syntax/dialects/row';
import { HINTS } from '../../syntax/parser/directive-words';
import type { Directive } from '../../syntax/tree';
import type { Context } from '../model/context';
import { dialectAt } from '../model/modes';
import { findDirective, type RoutineSymbol } from '../model/symbols';

const CONFLICTS: readonly (readonly [string, string])[] = [
  ['virtual', 'override'],
  ['dynamic', 'override'],
  ['virtual', 'static'],
  ['dynamic', 'static'],
  ['override', 'static'],
  ['virtual', 'inline'],
  ['dynamic', 'inline'],
  ['override', 'inline'],
  ['abstract', 'inline'],

  ['interrupt', 'inline'],
  ['external', 'forward'],
  ['external', 'inline'],
  ['external', 'export'],
  ['message', 'message'],
];

const NOT_FOR_CONSTRUCTORS = ['cdecl', 'stdcall', 'pascal', 'safecall', 'register', 'export', 'message', 'noreturn'];

const VIRTUAL = ['virtual', 'dynamic'];

const isLifecycle = ({ keyword }: RoutineSymbol): boolean => keyword === 'constructor' || keyword === 'destructor';

/** Directives, and what in a routine forbids them: its word for the message, or false. */
const FORBIDDEN: readonly [
  words: readonly string[],
  by: (routine: RoutineSymbol, dialect: Dialect) => string | false,
][] = [
  [
    NOT_FOR_CONSTRUCTORS,
    (routine, dialect) => isLifecycle(routine) && !dialect.givesConstructorsConventions && routine.keyword,
  ],
  [
    ['static'],
    ({ owner, declaration, keyword }, dialect) =>
      owner?.flavor !== 'object' &&
      (!declaration.isClass || (keyword === 'operator' && !dialect.hasStaticOperators)) &&
      keyword,
  ],
  [VIRTUAL, ({ keyword, owner }) => keyword === 'constructor' && owner?.flavor === 'object' && 'object'],
  [
    VIRTUAL,
    (routine, dialect) =>
      routine.declaration.isClass &&
      isLifecycle(routine) &&
      !dialect.hasVirtualClassConstructors &&
      `class ${routine.keyword}`,
  ],
  [[...VIRTUAL, 'override'], ({ arity }) => arity > 0 && 'generic'],
  [
    ['abstract'],
    ({ owner }, dialect) => !!owner?.node?.isSealed && !dialect.hasAbstractMethodsInSealedClasses && 'sealed',
  ],
  [['override'], ({ owner }, dialect) => !!owner?.isHelper && !dialect.overridesInHelpers && 'helper'],
];

type Conflict = readonly [directive: Directive, other: string];

function conflictOfTwo(directives: readonly Directive[], dialect: Dialect): Conflict | undefined {
  for (const [a, b] of CONFLICTS) {
    const first = b === 'inline' && dialect.inlinesVirtualMethods ? undefined : findDirective(directives, a);
    const second = first && directives.find((directive) => directive !== first && directive.word === b);
    if (second) return [second, a];
  }
  // The compiler objects only when they come in this order.
  const override = directives.findIndex(({ word }) => word === 'override');
  const late = override >= 0 && findDirective(directives.slice(override), 'reintroduce');
  return late ? [late, 'override'] : undefined;
}

function conflictWithRoutine(
  routine: RoutineSymbol,
  directives: readonly Directive[],
  dialect: Dialect,
): Conflict | undefined {
  for (const [words, forbiddenBy] of FORBIDDEN) {
    const other = forbiddenBy(routine, dialect);
    const directive = other && directives.find(({ word }) => words.includes(word));
    if (directive) return [directive, other];
  }
  return undefined;
}

/** Reports the first directive that does not go with another one, or with its routine. */
export function checkCombinations(context: Context, routine: RoutineSymbol, directives: readonly Directive[]): void {
  const dialect = dialectAt(routine.declaration);
  const areSeveral = directives.length > 1;
  if (areSeveral) checkRepeatedHints(context, directives);
  const conflict =
    (areSeveral && conflictOfTwo(directives, dialect)) || conflictWithRoutine(routine, directives, dialect);
  if (conflict) context.report(rules.directivesConflict, conflict[0], conflict[0].word, conflict[1]);
  const needsVirtual = findDirective(directives, 'abstract') ?? findDirective(directives, 'final');
  if (needsVirtual && !routine.isVirtual && routine.owner && !dialect.methodsAreVirtual)
    context.report(rules.needsVirtual, needsVirtual, needsVirtual.word);
}

export function checkRepeatedHints(context: Context, directives: readonly Directive[]): void {
  const repeated = directives.find(
    (directive) => HINTS.has(directive.word) && findDirective(directives, directive.word) !== directive,
  );
  if (repeated) context.report(rules.directivesConflict, repeated, repeated.word, repeated.word);
}
