import { classes } from '../../diagnostics/catalogue/semantic-classes';
import { names, notes } from '../../diagnostics/catalogue/semantic-names';
import { rules } from '../../diagnostics/catalogue/semantic-rules';
import { NO_NAME } from '../../syntax/names';
import type { Expression, MethodResolution, Name, StructureTypeNode } from '../../syntax/tree';
import { sameParameters } from '../conversions/equality';
import { routinesOf } from '../declarations/implementations';
import { resolveType } from '../declarations/resolve-type';
import { isOverloadedMethod } from '../lookup/members';
import { reportNoMember } from '../lookup/report-name';
import { typeOf } from '../model/annotations';
import type { Context } from '../model/context';
import { dialectAt } from '../model/modes';
import type { Structure } from '../model/structure';
import { findDirective, type RoutineSymbol } from '../model/symbols';
import { describeSignature } from '../model/type-names';
import type { Type } from '../model/types';
import { resultSuits } from './structures';

const methodsNamed = (structure: Structure, name: Pick<Name, 'key'>): RoutineSymbol[] =>
  structure.lineage().flatMap((level) => routinesOf(level.members.get(name.key)));

/** In Free Pascal a class's methods of a name hide its ancestors', unless they say `overload`. */
function reachableMethods(structure: Structure, name: Pick<Name, 'key'>): RoutineSymbol[] {
  const methods = methodsNamed(structure, name);
  if (structure.context.dialect.implementsByHiddenMethods) return methods;
  const hiding = methods.find(
    ({ owner }) => !routinesOf(owner!.members.get(name.key)).some((method) => isOverloadedMethod(method)),
  );
  const count = hiding ? methods.findLastIndex(({ owner }) => owner === hiding.owner) + 1 : methods.length;
  // An override may leave out its convention, so the method that it overrides stands for it.
  const overrides = methods.slice(0, count).filter((method) => method.has('override'));
  return methods.filter(
    (method, index) => index < count || overrides.some(({ signature }) => sameParameters(signature, method.signature)),
  );
}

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
    .flatMap((name) => reachableMethods(structure, name))
    .find(
      ({ signature, isClassMember }) =>
        signature.isDamaged ||
        wanted.isDamaged ||
        (!isClassMember &&
          sameParameters(signature, wanted) &&
          resultSuits(signature.result, wanted.result) &&
          signature.convention === wanted.convention),
    );
}

/** Where properties stand in for the interface with `implements`. */
function delegations(structure: Structure, listed: Structure): Expression[] {
  // While a specialisation is checked, the nodes hold its generic's types.
  const namesIt = (node: Expression): boolean => {
    const named = typeOf(node);
    return (
      named === listed ||
      (structure.context.stage.isSilent && named?.kind === 'structure' && !!named.node && named.node === listed.node)
    );
  };
  return structure.members.symbols
    .flatMap(
      (member) =>
        (member.kind === 'property' && findDirective(member.declaration.directives, 'implements')?.args) || [],
    )
    .filter(namesIt);
}

/** The methods of a listed interface that the class lacks. */
export function unimplementedMethods(structure: Structure, listed: Structure): RoutineSymbol[] {
  if (structure.gap || delegations(structure, listed).length) return [];
  const methods = listed
    .lineage()
    .reverse()
    .flatMap((level) => level.members.symbols.filter((member) => member.kind === 'routine'));
  return methods.filter((method) => !implementingMethod(structure, listed, method));
}

/** Methods that match for a type parameter match for any argument, unless the argument is itself an ancestor. */
const followsFromGeneric = ({ specialization, parent }: Structure, listed: Structure): boolean =>
  specialization !== undefined && !specialization.args.some((type) => type === parent || type === listed);

export function checkInterfacesImplemented(context: Context, structure: Structure, node: StructureTypeNode): void {
  for (const member of node.members) if (member.kind === 'methodResolution') bindResolution(context, structure, member);
  for (const listed of structure.heritage.interfaces) {
    const delegated = delegations(structure, listed);
    const ways =
      delegated.length && !dialectAt(node).delegatesInParts ? [...delegated, ...resolutionsFor(structure, listed)] : [];
    if (ways.length > 1) context.report(rules.delegatedTwice, ways[1], listed.name);
    const missing =
      context.stage.isSilent && followsFromGeneric(structure, listed) ? [] : unimplementedMethods(structure, listed);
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

  if (
    !methodsNamed(listed, method).length &&
    !listed.gap &&
    dialectAt(method).ignoresStrayResolutions &&
    method.key !== NO_NAME
  )
    return context.add({
      message: names.noMember,
      span: method,
      args: [listed.name, method.text],
      severity: 'warning',
    });
  for (const [holder, name] of [
    [listed, method],
    [structure, implementation],
  ] as const) {
    const [found] = methodsNamed(holder, name);
    if (found) context.bind(name, found);
    else reportNoMember(context, holder, name);
  }
}
