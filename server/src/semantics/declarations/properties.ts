import { classes } from '../../diagnostics/catalogue/semantic-classes';
import type { Expression, Name } from '../../syntax/tree';
import { findInherited, isMarkedDefault } from '../lookup/members';
import { ANY_NAME, lookup } from '../lookup/names';
import { UNKNOWN } from '../model/builtin-types';
import { Context } from '../model/context';
import { findDirective, type PropertySymbol, type RoutineSymbol } from '../model/symbols';
import type { Type } from '../model/types';
import { routinesOf } from './implementations';
import { resolveType } from './resolve-type';
import { resolveParameters } from './signatures';

/** The name that an accessor such as `FBounds.Left` or `FItems[0]` starts with. */
export function accessorRoot(node: Expression): Name | undefined {
  while (node.kind === 'member' || node.kind === 'index' || node.kind === 'dereference') node = node.target;
  return node.kind === 'name' ? node : undefined;
}

export function resolveProperty(property: PropertySymbol): Type {
  const { declaration, owner } = property;
  const context = new Context(property.scope!, property.order);
  const has = (word: string): boolean => findDirective(declaration.directives, word) !== undefined;
  const redeclares = declaration.type ? undefined : redeclaredProperty(context, property);
  const inherited = redeclares?.shape;
  const reader = findDirective(declaration.directives, 'read')?.args[0];
  const root = reader && accessorRoot(reader);
  const isUnknown = !declaration.type && !redeclares;
  // A shipped interface, like a dispatch interface, says what can be done with a property and not how.
  const isAbstract =
    owner?.flavor === 'dispinterface' ||
    has('auto') ||
    (!reader && !has('write') && !!property.module?.options.interfaceOnly);
  property.resolvedShape = {
    parameters: inherited?.parameters ?? resolveParameters(context, declaration.parameters),
    isReadable: has('read') || (inherited?.isReadable ?? (isUnknown || (isAbstract && !has('writeonly')))),
    isWritable: has('write') || (inherited?.isWritable ?? (isUnknown || (isAbstract && !has('readonly')))),
    readsField: root ? lookup(context, root.key, ANY_NAME)?.kind === 'variable' : (inherited?.readsField ?? false),
    isDefault: isMarkedDefault(property),
    hasIndex: has('index') || (inherited?.hasIndex ?? false),
    redeclares,
  };
  return declaration.type ? resolveType(context, declaration.type) : (redeclares?.type ?? UNKNOWN);
}

/** Even a private property of an ancestor can be declared again. */
function inheritedProperty({ owner, key }: PropertySymbol): PropertySymbol | undefined {
  for (let level = owner?.parent; level; level = level.parent) {
    const symbol = level.members.get(key);
    if (symbol?.kind === 'property') return symbol;
  }
  return undefined;
}

/** A long line of redeclarations is resolved from its far end, which needs no deep stack. */
function resolveRedeclared(nearest: PropertySymbol | undefined): void {
  const line: PropertySymbol[] = [];
  for (let each = nearest; each && !each.resolvedShape && !each.isResolving; each = inheritedProperty(each)) {
    line.push(each);
    if (each.declaration.type) break;
  }
  for (const each of line.reverse()) void each.type;
}

function redeclaredProperty(context: Context, property: PropertySymbol): PropertySymbol | undefined {
  const { owner, key } = property;
  const nearest = inheritedProperty(property);
  resolveRedeclared(nearest);
  const found = nearest ?? (owner && findInherited(context, owner, key, ANY_NAME));
  if (found?.kind === 'property') return found;
  if (!owner?.gap) context.report(classes.noPropertyToRedeclare, property.name!, property.text);
  return undefined;
}

/** The compiler calls an accessor by its name, so a property can also reach that method's other overloads. */
export function accessorOverloads(property: PropertySymbol, access: 'read' | 'write'): RoutineSymbol[] {
  const accessor = findDirective(property.declaration.directives, access)?.args[0];
  if (!accessor) return property.shape.redeclares ? accessorOverloads(property.shape.redeclares, access) : [];
  return accessor.kind === 'name' ? routinesOf(lookup(Context.of(property), accessor.key, ANY_NAME)) : [];
}
