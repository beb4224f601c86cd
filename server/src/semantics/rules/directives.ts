import { rules } from '../../diagnostics/catalogue/semantic-rules';
import { HINTS } from '../../syntax/parser/directive-words';
import type { Directive, RoutineDeclaration } from '../../syntax/tree';
import type { Context } from '../model/context';
import { dialectAt } from '../model/modes';
import type { Structure } from '../model/structure';
import { findDirective, type RoutineSymbol } from '../model/symbols';

type Holder = 'routine' | 'class' | 'object' | 'record' | 'helper' | 'interface';

const IN_CLASSES: readonly Holder[] = ['class', 'object'];
const OUTSIDE_INTERFACES: readonly Holder[] = ['routine', 'class', 'object', 'record', 'helper'];

/** Where a directive may stand, for those that may not stand everywhere. */
const HOLDERS: Readonly<Record<string, readonly Holder[] | undefined>> = {
  virtual: [...IN_CLASSES, 'helper'],
  dynamic: [...IN_CLASSES, 'helper'],
  reintroduce: [...IN_CLASSES, 'helper'],
  abstract: IN_CLASSES,
  final: IN_CLASSES,
  override: ['class', 'helper'],
  message: ['class'],
  static: [...IN_CLASSES, 'record', 'helper'],
  inline: OUTSIDE_INTERFACES,
  assembler: OUTSIDE_INTERFACES,
  forward: ['routine'],
  external: ['routine'],
  interrupt: ['routine'],
  export: ['routine'],
};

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

const ONLY_IN_DECLARATION = ['virtual', 'dynamic', 'override', 'abstract', 'reintroduce', 'message', 'final'];

const NOT_FOR_CONSTRUCTORS = ['cdecl', 'stdcall', 'pascal', 'safecall', 'register', 'export', 'message', 'noreturn'];

function holderOf(owner: Structure | undefined): Holder {
  if (!owner) return 'routine';
  if (owner.isHelper) return 'helper';
  return owner.flavor === 'dispinterface' ? 'interface' : (owner.flavor as Holder);
}

function mayStand(directive: Directive, { scope }: RoutineSymbol, holder: Holder): boolean {
  const { word } = directive;
  const dialect = dialectAt(directive);
  if ((word === 'interrupt' || word === 'export') && scope?.frame) return false;
  if (word === 'forward' && scope?.kind === 'interface') return dialect.hasForwardInInterface;
  if (word === 'export' && dialect.exportsMethods) return true;
  if ((word === 'virtual' || word === 'dynamic') && holder === 'helper') return dialect.overridesInHelpers;
  return HOLDERS[word]?.includes(holder) ?? true;
}

/** The directives and the keywords of a routine's first declaration. */
export function checkDirectives(context: Context, routine: RoutineSymbol): void {
  const { declaration, owner } = routine;
  const { directives } = declaration.signature;
  if (owner?.node?.isExternal) return;
  const holder = holderOf(owner);
  for (const directive of directives) {
    if (!mayStand(directive, routine, holder))
      return context.report(rules.directiveNotAllowed, directive, directive.word);
  }
  if (directives.length) checkCombinations(context, routine, directives);
  const isMethod = declaration.isClass || routine.keyword === 'constructor' || routine.keyword === 'destructor';
  if (isMethod && !owner) context.report(rules.methodOutsideType, declaration.name);
  if (routine.scope?.frame && routine.has('external')) context.report(rules.localExternal, declaration.name);
  const importName = routine.has('external') ? findDirective(directives, 'name')?.args[0] : undefined;
  if (importName?.kind === 'string' && !importName.value && !dialectAt(importName).importsEmptyNames)
    context.report(rules.emptyImportName, importName);
}

function checkCombinations(context: Context, routine: RoutineSymbol, directives: readonly Directive[]): void {
  const { keyword, declaration, owner } = routine;
  const dialect = dialectAt(declaration);
  let isReported = false;
  const conflict = (directive: Directive | undefined, other: string): void => {
    if (directive && !isReported) context.report(rules.directivesConflict, directive, directive.word, other);
    isReported ||= directive !== undefined;
  };
  if (directives.length > 1) checkRepeatedHints(context, directives);
  for (const [a, b] of directives.length > 1 ? CONFLICTS : []) {
    const first = findDirective(directives, a);
    if (first && !(dialect.inlinesVirtualMethods && b === 'inline'))
      conflict(
        directives.find((directive) => directive !== first && directive.word === b),
        a,
      );
  }
  if ((keyword === 'constructor' || keyword === 'destructor') && !dialect.givesConstructorsConventions) {
    conflict(
      directives.find(({ word }) => NOT_FOR_CONSTRUCTORS.includes(word)),
      keyword,
    );
  }
  const marked = (word: string): Directive | undefined => findDirective(directives, word);
  // The compiler objects only when they come in this order.
  const override = marked('override');
  if (override) conflict(findDirective(directives.slice(directives.indexOf(override)), 'reintroduce'), 'override');
  if (owner?.flavor !== 'object' && (!declaration.isClass || (keyword === 'operator' && !dialect.hasStaticOperators)))
    conflict(marked('static'), keyword);
  const virtual = marked('virtual') ?? marked('dynamic');
  if (keyword === 'constructor' && owner?.flavor === 'object') conflict(virtual, 'object');
  if (
    declaration.isClass &&
    !dialect.hasVirtualClassConstructors &&
    (keyword === 'constructor' || keyword === 'destructor')
  )
    conflict(virtual, `class ${keyword}`);
  if (routine.arity) conflict(marked('virtual') ?? marked('dynamic') ?? marked('override'), 'generic');
  if (owner?.node?.isSealed && !dialect.hasAbstractMethodsInSealedClasses) conflict(marked('abstract'), 'sealed');
  if (owner?.isHelper && !dialect.overridesInHelpers) conflict(marked('override'), 'helper');
  const needsVirtual = marked('abstract') ?? marked('final');
  if (needsVirtual && !routine.isVirtual && owner && !dialect.methodsAreVirtual)
    context.report(rules.needsVirtual, needsVirtual, needsVirtual.word);
}

/** What a header may say only when it has a body. */
export function checkBodyDirectives(context: Context, header: RoutineDeclaration, routine: RoutineSymbol): void {
  const { directives } = header.signature;
  const dialect = dialectAt(header);
  const inline = findDirective(directives, 'inline');
  if (
    inline &&
    header !== routine.declaration &&
    (routine.has('virtual') || routine.has('override')) &&
    !dialect.inlinesVirtualMethods
  ) {
    context.report(rules.directivesConflict, inline, 'inline', 'virtual');
  }
  const ofDeclaration =
    header !== routine.declaration &&
    !dialect.repeatsDirectivesInBodies &&
    directives.find(({ word }) => ONLY_IN_DECLARATION.includes(word) || isLateMark(word, routine));
  if (ofDeclaration) context.report(rules.directiveNotAllowed, ofDeclaration, ofDeclaration.word);
  const frameless = findDirective(directives, 'nostackframe');
  const isAssembler =
    findDirective(directives, 'assembler') || routine.has('assembler') || header.body?.current.block.kind === 'asm';
  if (frameless && header.body && !isAssembler) context.report(rules.needsAssembler, frameless);
  else if (
    frameless &&
    header.body?.current.declarations.some((item) => item.kind === 'section' && item.keyword === 'var')
  )
    context.report(rules.framelessLocals, frameless);
  if (header.body && takesVariableArguments(routine)) context.report(rules.needsExternal, header.name);
}

/** A body's header cannot hide an exported routine, nor make an overload of one where that needs a mark. */
function isLateMark(word: string, routine: RoutineSymbol): boolean {
  if (word === 'local') return routine.scope?.kind === 'interface';
  const dialect = dialectAt(routine.declaration);
  return (
    word === 'overload' &&
    !routine.has(word) &&
    !routine.has('override') &&
    !dialect.overloadsUnmarked &&
    dialect.hasBareGenerics
  );
}

function takesVariableArguments(routine: RoutineSymbol): boolean {
  const { convention, parameters } = routine.signature;
  if (dialectAt(routine.declaration).takesVarargsInAnyConvention || routine.has('external') || convention !== 'cdecl')
    return false;
  return routine.has('varargs') || parameters.some(({ type }) => type.kind === 'array' && type.form === 'variadic');
}

export function checkRepeatedHints(context: Context, directives: readonly Directive[]): void {
  const repeated = directives.find(
    (directive) => HINTS.has(directive.word) && findDirective(directives, directive.word) !== directive,
  );
  if (repeated) context.report(rules.directivesConflict, repeated, repeated.word, repeated.word);
}
