import { gaps } from '../../diagnostics/catalogue/semantic-names';
import { type Argument, type Phrase, phrase, render } from '../../diagnostics/diagnostic';
import type { Expression, Name, NodeBase, TypeNode } from '../../syntax/tree';
import { textOf } from '../../text/span';
import { gapOf, symbolOf } from '../model/annotations';
import type { Context } from '../model/context';
import { type Gap, partialGap, wider } from '../model/gap';
import type { Scope } from '../model/scope';
import type { PascalSymbol, RoutineSymbol, VariableSymbol } from '../model/symbols';
import { isLoose } from '../model/type-queries';
import type { Type } from '../model/types';
import type { Value } from '../model/value';
import { isOverloadedMethod, memberLevels } from './members';
// A lookup has three answers: found, absent, or in doubt. These functions tell the third from the other two.

export function includeGapAt(node: NodeBase): Gap | undefined {
  const { missingInclude } = node.origin.switches;
  return missingInclude === undefined ? undefined : { kind: 'include', names: [missingInclude] };
}

/** What may give the type members that we cannot see, short of helpers. */
export function gapInMembers(type: Type): Gap | undefined {
  const holder = type.kind === 'classReference' ? type.target() : type;
  if (holder.kind !== 'structure') return isLoose(holder) ? { kind: 'subject', names: [] } : undefined;
  const { extended } = holder.heritage;
  if (!extended || extended === holder) return holder.gap;
  if (extended.kind === 'structure') return wider(holder.gap, extended.gap);
  return isLoose(extended) ? unseenType('ancestor', holder.node!.extended!) : holder.gap;
}

/** The gap of a type that is unknown, under the words that name it. */
export function unseenType(kind: 'ancestor' | 'subject', written: NodeBase, cause = gapBehind(written)): Gap {
  return { kind, names: [textOf(written)], cause };
}

/** Why the name that a type or an expression ends in is in doubt. */
export function gapBehind(written: NodeBase): Gap | undefined {
  const node = written as Expression;
  if (node.kind === 'specialization') return gapBehind(node.target);
  if (node.kind === 'member') return gapOf(node.name);
  return node.kind === 'name' ? gapOf(node) : undefined;
}

const gapOfValue = (value: Value): Gap | undefined =>
  isLoose(value.type) ? unseenType('subject', value.node, value.gap) : (value.gap ?? gapInMembers(value.type));

/** The gap in the scopes that a lookup passes before it comes to `found`, or to the used units. */
function gapInScopes(context: Context, found?: Scope): Gap | undefined {
  let gap: Gap | undefined;
  for (let scope: Scope | undefined = context.scope; scope && scope !== found; scope = scope.parent) {
    if (scope.subject) gap = wider(gap, gapOfValue(scope.subject));
    else if (scope.opensMembers) gap = wider(gap, gapInMembers(scope.structure!));
  }
  return gap;
}

/** What may declare a name that was not found. */
export function gapForName(context: Context, name: Name): Gap | undefined {
  return wider(wider(gapInScopes(context), includeGapAt(name)), context.stage.units.gap);
}

/** Whether only the used units' shipped interfaces stand between a name and an error. */
export const liesOnlyInLibrary = (context: Context, gap: Gap): boolean =>
  gap.kind === 'partial' && !gapInScopes(context);

/** What may give a type a member that was not found: its ancestors, or a helper. */
export function gapForMember(context: Context, type: Type, name: Name): Gap | undefined {
  const gap = memberLevels(context, type).reduce((found, level) => wider(found, level.gap), gapInMembers(type));
  const holder = type.kind === 'classReference' ? type.target() : type;
  // Helpers from afar are written for the simple types and the library's, not for a project's own.
  if (holder.kind !== 'structure') return wider(gap, wider(includeGapAt(name), context.stage.units.gap));
  return holder.module.options.interfaceOnly ? wider(gap, context.stage.units.gapBefore(undefined)) : gap;
}

/** What may declare the name of a symbol that was just found, and be searched before it. */
export function gapBeforeSymbol(context: Context, symbol: PascalSymbol): Gap | undefined {
  const { foundIn } = context;
  const gap = gapInScopes(context, foundIn);
  if (!foundIn) return wider(gap, context.stage.units.gapBefore(symbol.module));
  return gap?.kind === 'partial' ? undefined : gap;
}

/** What may make a written type another than it seems: a namesake in a unit that is searched first. */
export function gapInTypeName({ stage }: Context | Scope, written: TypeNode): Gap | undefined {
  const home = written.kind === 'name' && stage.units.lacksUnit ? symbolOf(written)?.module : undefined;
  return home && home !== stage.module ? stage.units.gapBefore(home) : undefined;
}

/** Why a variable's type is unknown, or may be another. Namesakes among the simple types are alike. */
export function gapInTypeOf(context: Context, { typeNode, scope, type }: VariableSymbol): Gap | undefined {
  if (!typeNode) return undefined;
  if (type.kind === 'unknown') return gapBehind(typeNode);
  return type.kind === 'structure' ? gapInTypeName(scope ?? context, typeNode) : undefined;
}

/** A shipped interface may list only some of a routine's overloads. */
export function gapInOwnFamily(routines: readonly RoutineSymbol[]): Gap | undefined {
  const listed = routines.find((routine) => routine.module!.options.partial && routine.has('overload'));
  return listed && partialGap([listed.module!]);
}

/** What may add overloads to the routines of a name. The search goes on past the last while that says `overload`. */
export function gapInOverloads(context: Context, name: Name, routines: readonly RoutineSymbol[]): Gap | undefined {
  const { units, module } = context.stage;
  const last = routines.at(-1);
  if (!last || (!units.gap && !includeGapAt(name))) return undefined;
  if (last.has('overload')) return units.gapBefore(undefined) ?? includeGapAt(name) ?? gapInOwnFamily(routines);
  return (last.module === module ? undefined : units.gapBefore(last.module)) ?? gapInOwnFamily(routines);
}

export function gapInMethodOverloads(receiver: Type, methods: readonly RoutineSymbol[]): Gap | undefined {
  if (!isOverloadedMethod(methods.at(-1)!)) return gapInOwnFamily(methods);
  return gapInMembers(receiver) ?? gapInOwnFamily(methods);
}

/** The gap that may declare a name, in words. */
export function describeGap({ kind, names, cause }: Gap): Phrase {
  const listed = names.slice(0, MOST_NAMED).map((name) => `\`${name}\``);
  const list = [...listed, ...(names.length > MOST_NAMED ? ['…'] : [])].join(', ');
  const own = kind === 'unit' && names.length > 1 ? gaps.units : gaps[kind];
  return cause ? fill(gaps.because, fill(own, list), describeGap(cause)) : fill(own, list);
}

const MOST_NAMED = 4;

/** A phrase with its arguments put in. */
export const fill = (text: Phrase, ...args: Argument[]): Phrase =>
  phrase(render(text, args, 'en'), render(text, args, 'ru'));
