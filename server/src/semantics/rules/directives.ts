import { rules } from '../../diagnostics/catalogue/semantic-rules';
import type { Directive, RoutineDeclaration } from '../../syntax/tree';
import type { Context } from '../model/context';
import { dialectAt } from '../model/modes';
import type { Structure } from '../model/structure';
import { findDirective, type RoutineSymbol } from '../model/symbols';
import { checkCombinations } from './directive-conflicts';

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

const ONLY_IN_DECLARATION = ['virtual', 'dynamic', 'override', 'abstract', 'reintroduce', 'message', 'final'];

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

/** What a header may say only when it has a body. */
export function checkBodyDirectives(context: Context, header: RoutineDeclaration, routine: RoutineSymbol): void {
  const { directives } = header.signature;
  if (header.body && takesVariableArguments(routine)) context.report(rules.needsExternal, header.name);
  if (!directives.length) return;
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
