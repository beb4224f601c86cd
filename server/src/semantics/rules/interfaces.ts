import { classes } from '../../diagnostics/catalogue/semantic-classes';
import { notes } from '../../diagnostics/catalogue/semantic-names';
import type { MethodResolution, Name, StructureTypeNode } from '../../syntax/tree';
import { sameParameters } from '../conversions/equality';
import { routinesOf } from '../declarations/implementations';
import { resolveType } from '../declarations/resolve-type';
import { lookup, TYPE_NAME } from '../lookup/names';
import { reportNoMember } from '../lookup/report-name';
import type { Context } from '../model/context';
import type { Structure } from '../model/structure';
import { findDirective, type RoutineSymbol } from '../model/symbols';
import { describeSignature } from '../model/type-names';
import type { Type } from '../model/types';
import { symbolOf, typeOf } from '../annotations';
import { resultSuits } from './structures';

const methodsNamed = (structure: Structure, name: Pick<Name, 'key'>): RoutineSymbol[] =>
  structure.lineage().flatMap((level) => routinesOf(level.members.get(name.key)));

function resolutionsFor(structure: Structure, listed: Type): MethodResolution[] {
  return (structure.node?.members ?? []).filter((member): member is MethodResolution => {
    const named = member.kind === 'methodResolution' ? typeOf(member.interfaceType) : undefined;
    return named?.kind === 'structure' && listed.kind === 'structure' && named.node === listed.node;
  });
}

/** The method of a class that serves for a method of one of its interfaces. */
export function implementingMethod(
  structure: Structure,
  listed: Structure,
  method: RoutineSymbol,
): RoutineSymbol | undefined {
  const renamed = resolutionsFor(structure, listed)
    .filter((clause) => clause.method.key === method.key)
    .map((clause) => clause.implementation);
  const wanted = method.signature;
  return [...renamed, method]
    .flatMap((name) => methodsNamed(structure, name))
    .find(
      ({ signature }) =>
        signature.isDamaged ||
        wanted.isDamaged ||
        (sameParameters(signature, wanted, false) &&
          resultSuits(signature.result, wanted.result) &&
          signature.convention === wanted.convention),
    );
}

/** Whether a property stands in for the interface with `implements`. */
function isDelegated(context: Context, structure: Structure, listed: Structure): boolean {
  return structure.members.symbols.some((member) => {
    const delegated =
      member.kind === 'property' ? findDirective(member.declaration.directives, 'implements')?.args : undefined;
    return delegated?.some(
      (node) =>
        typeOf(node) === listed ||
        (node.kind === 'name' && (symbolOf(node) ?? lookup(context, node.key, TYPE_NAME))?.type === listed),
    );
  });
}

/** The methods of a listed interface that the class lacks. */
export function unimplementedMethods(context: Context, structure: Structure, listed: Structure): RoutineSymbol[] {
  if (structure.isIncomplete || isDelegated(context, structure, listed)) return [];
  const methods = listed
    .lineage()
    .reverse()
    .flatMap((level) => level.members.symbols.filter((member) => member.kind === 'routine'));
  return methods.filter((method) => !implementingMethod(structure, listed, method));
}

export function checkInterfacesImplemented(context: Context, structure: Structure, node: StructureTypeNode): void {
  for (const member of node.members) if (member.kind === 'methodResolution') bindResolution(context, structure, member);
  for (const listed of structure.heritage.interfaces) {
    const missing = unimplementedMethods(context, structure, listed);
    if (!missing.length) continue;
    const [first] = missing;
    const span = node.ancestors.find((ancestor) => typeOf(ancestor) === listed) ?? node;
    const message = missing.length > 1 ? classes.methodsNotImplemented : classes.methodNotImplemented;
    context.reportAbout(
      first,
      notes.declaredHere,
      message,
      span,
      structure.name,
      listed.name,
      describeSignature(first.text, first.signature),
      missing.length - 1,
    );
  }
}

function bindResolution(
  context: Context,
  structure: Structure,
  { interfaceType, method, implementation }: MethodResolution,
): void {
  const listed = resolveType(context, interfaceType);
  if (listed.kind !== 'structure') return;
  if (!structure.heritage.interfaces.some(({ node }) => node === listed.node))
    context.report(classes.interfaceNotListed, interfaceType, structure.name, listed.name);
  for (const [holder, name] of [
    [listed, method],
    [structure, implementation],
  ] as const) {
    const [found] = methodsNamed(holder, name);
    if (found) context.bind(name, found);
    else reportNoMember(context, holder, name);
  }
}
