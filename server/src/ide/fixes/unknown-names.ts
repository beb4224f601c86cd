import { fixTitles } from '../../diagnostics/catalogue/fixes';
import type { Fix } from '../../diagnostics/diagnostic';
import { symbolOf } from '../../semantics/annotations';
import type { PascalSymbol } from '../../semantics/model/symbols';
import type { Name, Node } from '../../syntax/tree';
import { forEachChild } from '../../syntax/walk';
import { startOf, type Span } from '../../text/span';
import type { Workspace } from '../../workspace/workspace';
import { recordFieldsAt } from '../completion/expected-type';
import { intentAt } from '../completion/intent';
import { takenUnitNames } from '../completion/unit-candidates';
import { visibleSymbols } from '../completion/visible-symbols';
import { type Cursor, nameAt } from '../cursor';
import type { Work } from '../language';
import { Site } from '../site/site';
import { routinesLackingBodies } from '../editing/bodies';
import { declareVariable, isCounter } from './declare-variable';
import { nearestNames } from './spelling';
import { addUnit } from '../editing/uses-clauses';

const MOST_UNITS = 5;
/** A type has so few members that even a word of this length is likely a slip for one. */
const FEW_LETTERS = 2;

/** The names in a part of the tree, but for those after a dot. */
export function plainNames(root: Node): Name[] {
  const names: Name[] = [];
  const visit = (node: Node): void => {
    if (node.kind === 'name') names.push(node);
    else if (node.kind === 'member') visit(node.target);
    else forEachChild(node, visit);
  };
  visit(root);
  return names;
}

const respell = (written: string, places: readonly Span[], names: readonly string[], shortest?: number): Fix[] =>
  nearestNames(written, names, shortest).map((text) => ({
    title: fixTitles.changeTo,
    args: [text],
    edits: places.map((span) => ({ span, text })),
  }));

type Role = (kind: PascalSymbol['kind']) => boolean;

/** The kinds of symbol that can stand where the name does. */
function roleOf(name: Name, parent: Node | undefined): Role {
  if (isAssigned(name, parent)) return (kind) => kind === 'variable' || kind === 'property';
  if (parent?.kind === 'expressionStatement')
    return (kind) => kind !== 'constant' && kind !== 'type' && kind !== 'unit';
  return () => true;
}

const isAssigned = (name: Name, parent: Node | undefined): boolean =>
  parent?.kind === 'assignment' ? parent.target === name : isCounter(name, parent);

function* unitsDeclaring(
  workspace: Workspace,
  site: Site,
  name: string,
  admits: Role,
  extent: 'near' | 'all',
): Work<Fix[]> {
  const { module, nesting } = site;
  yield* workspace.unitIndex.build(module.file.path, extent);
  const taken = takenUnitNames(module, nesting.isInHead);
  const folded = name.toLowerCase();
  return workspace.unitIndex
    .known(module.file.path)
    .units.filter(
      (unit) =>
        (admits('unit') && unit.name.toLowerCase() === folded) ||
        unit.names.some((it) => it.folded === folded && admits(it.kind)),
    )
    .filter((unit) => !taken.has(unit.name.toLowerCase()))
    .slice(0, MOST_UNITS)
    .map((unit) => ({
      title: fixTitles.addUnit,
      args: [unit.name],
      edits: addUnit(module, unit.name, nesting.isInHead),
    }));
}

/** For a name or a member that is not declared: the unit that has it, a name like it, or a declaration. */
export function* mendUnknownName(workspace: Workspace, cursor: Cursor): Work<Fix[]> {
  const { module, file, path, slot } = cursor;
  const name = nameAt(cursor);
  if (!name) return [];
  const site = new Site(module, file, startOf(name));
  const intent = intentAt(site);
  const parent = path.at(-2);
  const symbols =
    parent?.kind === 'fieldValue' && parent.name === name
      ? (recordFieldsAt(site) ?? [])
      : visibleSymbols(site, intent).map(({ symbol }) => symbol);
  const admits = roleOf(name, parent);
  // A function's name is assigned to inside it.
  const routine = site.context.scope.frame?.routine;
  const known = symbols.filter((symbol) => admits(symbol.kind) || symbol === routine).map(({ text }) => text);
  if (parent && 'name' in parent && parent.name === name) return respell(name.text, [name], known, FEW_LETTERS);

  // Only the first use of the name is reported, and the others are the same slip.
  const uses = slot ? plainNames(slot.current).filter((other) => other.key === name.key && !symbolOf(other)) : [name];
  const respelt = respell(name.text, uses, known);
  const declared = declareVariable(site, cursor, uses);
  // Every unit is searched only when nothing else explains the name.
  let units = yield* unitsDeclaring(workspace, site, name.text, admits, 'near');
  if (units.length + respelt.length + declared.length === 0)
    units = yield* unitsDeclaring(workspace, site, name.text, admits, 'all');
  return isAssigned(name, parent) ? [...respelt, ...declared, ...units] : [...units, ...respelt, ...declared];
}

export function respellUnit(workspace: Workspace, { module, path: [, unit] }: Cursor): Fix[] {
  if (unit?.kind !== 'unitName' || unit.path) return [];
  const names = workspace.unitIndex.available(module.file.path).map(({ name }) => name);
  return respell(unit.name.text, [unit.name], names);
}

/** For the body of a method that its class does not declare. */
export function respellMethod({ module, path: [header] }: Cursor): Fix[] {
  if (header?.kind !== 'routine' || !header.body) return [];
  const owner = module.tail().bodies.get(header.body)?.owner;
  const waiting = routinesLackingBodies(module).filter((routine) => routine.owner === owner);
  return respell(
    header.name.text,
    [header.name],
    waiting.map(({ text }) => text),
  );
}
