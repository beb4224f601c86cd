import { fixTitles } from '../../diagnostics/catalogue/fixes';
import type { Fix } from '../../diagnostics/diagnostic';
import { symbolOf } from '../../semantics/annotations';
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
import { routinesLackingBodies } from './bodies';
import { declareVariable } from './declare-variable';
import { nearestNames } from './spelling';
import { addUnit } from './uses-clauses';

const MOST_UNITS = 5;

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

const respell = (written: string, places: readonly Span[], names: readonly string[]): Fix[] =>
  nearestNames(written, names).map((text) => ({
    title: fixTitles.changeTo,
    args: [text],
    edits: places.map((span) => ({ span, text })),
  }));

function* unitsDeclaring(workspace: Workspace, site: Site, name: string, extent: 'near' | 'all'): Work<Fix[]> {
  const { module, nesting } = site;
  yield* workspace.unitIndex.build(module.file.path, extent);
  const taken = takenUnitNames(module, nesting.isInHead);
  const folded = name.toLowerCase();
  return workspace.unitIndex
    .known(module.file.path)
    .units.filter((unit) => unit.name.toLowerCase() === folded || unit.names.some((it) => it.folded === folded))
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
  const known = symbols.map(({ text }) => text);
  if (parent && 'name' in parent && parent.name === name) return respell(name.text, [name], known);

  // Only the first use of the name is reported, and the others are the same slip.
  const uses = slot ? plainNames(slot.current).filter((other) => other.key === name.key && !symbolOf(other)) : [name];
  const respelt = respell(name.text, uses, known);
  const declared = declareVariable(site, cursor, uses);
  // Every unit is searched only when nothing else explains the name.
  let units = yield* unitsDeclaring(workspace, site, name.text, 'near');
  if (units.length + respelt.length + declared.length === 0)
    units = yield* unitsDeclaring(workspace, site, name.text, 'all');
  const isAssigned =
    parent?.kind === 'assignment' ? parent.target === name : parent?.kind === 'for' || parent?.kind === 'forIn';
  return isAssigned ? [...respelt, ...declared, ...units] : [...units, ...respelt, ...declared];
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
