import { formFixes } from '../../diagnostics/catalogue/forms';
import type { Fix, Phrase } from '../../diagnostics/diagnostic';
import { symbolOf } from '../../semantics/annotations';
import { lookup, TYPE_NAME } from '../../semantics/lookup/names';
import { Context } from '../../semantics/model/context';
import type { Structure } from '../../semantics/model/structure';
import type { ProcedureType } from '../../semantics/model/types';
import { keyOf } from '../../syntax/names';
import type { Declaration, Signature } from '../../syntax/tree';
import { fileOf, startOf, type TextEdit } from '../../text/span';
import { moduleName } from '../describe-symbol';
import { addBodies } from '../editing/bodies';
import { changeOf } from '../editing/change';
import { NO_DEFAULTS, qualifierOf, signatureSource } from '../editing/headers';
import { Layout } from '../editing/layout';
import { addMembers } from '../editing/members';
import { addUnit } from '../editing/uses-clauses';
import type { BoundForm } from './binding';

/** The header of these is the same in every library, so it is known even when the component's class is not. */
const NOTIFICATION = /^On(Dbl)?Click$/i;

function signatureOf({ declaration }: ProcedureType): Signature | undefined {
  const node = declaration?.declaration?.type;
  return node?.kind === 'procedureType' ? node.signature : undefined;
}

/** What follows a handler's name: `(Sender: TObject)`. */
export function parametersOf(event: ProcedureType): string | undefined {
  const signature = signatureOf(event);
  return signature && signatureSource(signature, NO_DEFAULTS, event.declaration);
}

/** Adds to the section before any visibility word, as the designers do. Its fields come before its methods. */
function publish(type: Structure, line: string, kind: 'field' | 'method'): TextEdit[] {
  const members = type.node?.members ?? [];
  const mark = members.findIndex((member) => member.kind === 'visibility');
  const [fields, methods] = kind === 'field' ? [[line], []] : [[], [line]];
  if (members.length === 0) return addMembers(type, { visibility: 'public', fields, methods });
  const section = mark < 0 ? members : members.slice(0, mark);
  const last = section.findLast((member) => kind === 'method' || member.kind === 'variables');
  const neighbour: Declaration = last ?? members[0];
  const layout = Layout.at(neighbour);
  const isIndented = neighbour.kind !== 'visibility' && layout.startsLine(startOf(neighbour));
  const lines = [layout.indentAt(startOf(neighbour)) + (isIndented ? '' : layout.step) + line];
  return [
    last ? layout.linesAfter(layout.endWithSemicolon(last), lines) : layout.linesBefore(startOf(neighbour), lines),
  ];
}

/** The units that declare the types in an event's header, and that the form's unit does not use yet. */
function unitsFor({ module }: BoundForm, event: ProcedureType): TextEdit[] {
  const head = new Context(module.head().scope);
  const names = event.signature().parameters.flatMap(({ type, typeNode }) => {
    if (typeNode?.kind !== 'name' || lookup(head, typeNode.key, TYPE_NAME)) return [];
    const home = (symbolOf(typeNode) ?? type.declaration)?.module;
    return home ? moduleName(home) : [];
  });
  return [...new Set(names)].flatMap((name) => addUnit(module, name, true));
}

function fixOf(title: Phrase, name: string, ...parts: readonly TextEdit[][]): Fix | undefined {
  const change = parts.every((edits) => edits.length > 0) ? changeOf(parts.flat()) : undefined;
  return change && { title, args: [name], ...change };
}

const isEditable = ({ module }: BoundForm, { node }: Structure): boolean =>
  node !== undefined && fileOf(node) === module.file;

export function createHandler(
  form: BoundForm,
  type: Structure,
  name: string,
  eventName: string,
  event: ProcedureType | undefined,
): Fix | undefined {
  const parameters = event ? parametersOf(event) : NOTIFICATION.test(eventName) && '(Sender: TObject)';
  if (typeof parameters !== 'string' || !type.node || !isEditable(form, type)) return undefined;
  const keyword = Layout.at(type.node).cased((event && signatureOf(event)?.keyword) ?? 'procedure', startOf(type.node));
  const declaration = publish(type, `${keyword} ${name}${parameters};`, 'method');
  const body = { header: `${keyword} ${qualifierOf(type)}${name}${parameters};`, owner: type, hasCaret: true };
  const uses = event ? unitsFor(form, event) : [];
  return fixOf(formFixes.createHandler, name, [...uses, ...declaration], addBodies(form.module, [body]));
}

/** Offered only when the unit's interface can name the class. */
export function declareField(form: BoundForm, type: Structure, name: string, className: string): Fix | undefined {
  if (!isEditable(form, type) || !lookup(new Context(form.module.head().scope), keyOf(className), TYPE_NAME))
    return undefined;
  return fixOf(formFixes.declareField, name, publish(type, `${name}: ${className};`, 'field'));
}
