import { classes } from '../../diagnostics/catalogue/semantic-classes';
import { notes } from '../../diagnostics/catalogue/semantic-names';
import type { NamePart, RoutineDeclaration } from '../../syntax/tree';
import { lookup, lookupLocally, pick, TYPE_NAME } from '../lookup/names';
import { reportNoMember, reportUndeclared } from '../lookup/report-name';
import { Context } from '../model/context';
import { dialectAt } from '../model/modes';
import { EVERYTHING } from '../model/scope';
import { heritageOf, Structure } from '../model/structure';
import type { PascalSymbol, TypeSymbol } from '../model/symbols';
import { declareTypeParameters, typeParametersOf } from './generics';
import { markUnseen } from './heritage';

// The scopes that a body's header opens: those of the types before its name, and of its own type parameters.

export function enterQualifiers(outer: Context, { qualifiers }: RoutineDeclaration): Context {
  let context = outer;
  let owner: Structure | undefined;
  for (const part of qualifiers) {
    owner = resolveQualifier(context, part, owner);
    context = enter(context, owner, part);
  }
  return context;
}

export function headerContext(outer: Context, { typeParameters }: RoutineDeclaration): Context {
  return typeParameters.length ? new Context(declareTypeParameters(outer, typeParameters)) : outer;
}

function resolveQualifier(
  context: Context,
  { name, typeParameters }: NamePart,
  outer: Structure | undefined,
): Structure {
  const dialect = dialectAt(name);
  // Free Pascal's syntax names a generic without its parameters.
  const mayOmit = !typeParameters.length && (dialect.hasGenericKeywords || !dialect.hasBareGenerics);
  let symbol: PascalSymbol | undefined;
  for (
    let arity = typeParameters.length;
    !symbol && arity <= (mayOmit ? MOST_TYPE_PARAMETERS : typeParameters.length);
    arity++
  ) {
    const wanted = arity ? { ...TYPE_NAME, arity } : TYPE_NAME;
    symbol = outer ? pick(outer.members.get(name.key), EVERYTHING, wanted) : lookupLocally(context, name.key, wanted);
  }
  if (!outer) symbol ??= lookup(context, name.key, TYPE_NAME);
  context.bind(name, symbol);
  const type = symbol?.kind === 'type' ? symbol.type : undefined;
  const isOwn =
    type?.kind === 'structure' &&
    type.module === context.stage.module &&
    type.context.stage.isSilent === context.stage.isSilent;
  if (isOwn) return type;
  if (!symbol && outer) reportNoMember(context, outer, name);
  else if (!symbol) reportUndeclared(context, name, { ...TYPE_NAME, arity: typeParameters.length });
  else if (type?.kind !== 'unknown')
    context.reportAbout(symbol, notes.declaredHere, classes.notOwnClass, name, name.text);
  const unknown = new Structure('class', undefined, undefined, context);
  markUnseen((unknown.resolvedHeritage = heritageOf()), name);
  return unknown;
}

const MOST_TYPE_PARAMETERS = 16;

/** Opens the type parameters and the members of one qualifier. */
function enter(context: Context, owner: Structure, part: NamePart): Context {
  const generic: TypeSymbol | undefined = owner.specialization?.generic;
  if (generic?.genericScope) {
    const scope = context.open('generic');
    scope.isGeneric = true;
    for (const symbol of generic.genericScope.names()) scope.expose(symbol);
    const declared = typeParametersOf(generic.genericScope);
    part.typeParameters.forEach(({ name }, index) => {
      const parameter = declared[index];
      context.bind(name, parameter);
      if (!parameter || name.key === parameter.key) return;
      context.reportAbout(parameter, notes.declaredHere, classes.typeParameterDiffers, name, name.text, parameter.text);
    });
    context = new Context(scope);
  }
  const scope = context.open('self');
  scope.structure = owner;
  return new Context(scope);
}
