import { statements } from '../../diagnostics/catalogue/semantic-statements';
import { NO_NAME } from '../../syntax/names';
import type { Name, Node } from '../../syntax/tree';
import { lastChildWhere } from '../../syntax/walk';
import { ANY_NAME, lookup } from '../lookup/names';
import type { Context } from '../model/context';
import type { Frame } from '../model/frame';
import { switchesAt } from '../model/modes';
import type { Scope } from '../model/scope';
import type { LabelSymbol } from '../model/symbols';
import { isManaged } from '../model/type-queries';
import { notes } from '../../diagnostics/catalogue/semantic-names';

function findLabel(context: Context, name: Name): LabelSymbol | undefined {
  const symbol = lookup(context, name.key, ANY_NAME);
  context.bind(name, symbol);
  if (symbol?.kind === 'label') return symbol;
  const { undeclared } = context.scope.frame!.labels;
  if (name.key !== NO_NAME && !undeclared.has(name.key)) context.report(statements.undeclaredLabel, name, name.text);
  undeclared.add(name.key);
  return undefined;
}

export function placeLabel(context: Context, name: Name): void {
  const label = findLabel(context, name);
  if (!label) return;
  const frame = context.scope.frame!;
  const earlier = frame.labels.placed.get(label);
  if (earlier)
    context.add({
      message: statements.labelPlacedTwice,
      span: name,
      args: [name.text],
      related: [{ span: earlier.name, note: notes.firstUsedHere }],
    });
  else if (!owns(frame, label)) context.report(statements.labelOfAnotherRoutine, name, name.text);
  frame.labels.placed.set(label, { name, frame, guard: frame.guard });
}

/** A module's own labels belong to its main blocks. */
const owns = (frame: Frame, label: LabelSymbol): boolean =>
  label.scope!.frame ? label.scope!.frame === frame : !frame.signature;

export function checkGoto(context: Context, name: Name): void {
  const label = findLabel(context, name);
  if (!label) return;
  const frame = context.scope.frame!;
  const switches = switchesAt(name);
  if (owns(frame, label)) frame.labels.jumps.push([label, { name, frame, guard: frame.guard }]);
  else if (!switches.features.nonlocalgoto || switches.dialect.isUnion)
    context.report(statements.labelOfAnotherRoutine, name, name.text);
  else if (passesCleanup(context.scope, label)) context.report(statements.jumpPastCleanup, name);
}

/** Whether a routine between a `goto` and its label has managed variables or a `try`. */
function passesCleanup(from: Scope, label: LabelSymbol): boolean {
  const guardsVariables = !from.stage.module.syntax.directives().some(({ word }) => word === 'implicitexceptions');
  for (let scope: Scope | undefined = from; scope?.frame; scope = scope.parent) {
    const hasManaged = scope.symbols.some(
      (symbol) => symbol.kind === 'variable' && symbol.role === 'variable' && isManaged(symbol.type),
    );
    if (scope.kind === 'routine' && ((guardsVariables && hasManaged) || holdsTry(scope.frame.body.block))) return true;
    if (scope === label.scope) break;
  }
  return false;
}

function holdsTry(node: Node): boolean {
  return node.kind === 'try' || lastChildWhere(node, holdsTry) !== undefined;
}

/** Once a body has been read: each of its jumps needs its label, in the same part of any `try`. */
export function checkJumps(context: Context, frame: Frame): void {
  if (frame.body.isDamaged || !frame.hasLabels) return;
  const { addressed, placed, inAssembler } = frame.labels;
  for (const [label, name] of frame.outer ? [] : addressed)
    if (!placed.has(label) && !inAssembler.has(label))
      context.reportAbout(label, notes.declaredHere, statements.labelNeverPlaced, name, label.text);
  for (const [label, jump] of frame.labels.jumps) {
    if (jump.frame !== frame || frame.labels.inAssembler.has(label)) continue;
    const place = frame.labels.placed.get(label);
    if (!place) context.reportAbout(label, notes.declaredHere, statements.labelNeverPlaced, jump.name, label.text);
    else if (place.guard !== jump.guard) context.report(statements.jumpAcrossTry, jump.name);
  }
}
