import { phrase } from '../../diagnostics/diagnostic';
import type { Structure } from '../../semantics/model/structure';
import type { RoutineSymbol, VariableSymbol } from '../../semantics/model/symbols';
import { mayBePublished } from '../../semantics/warnings/classes';
import { keyOf } from '../../syntax/names';
import { startOf, type TextEdit, textOf } from '../../text/span';
import { addBodies } from '../editing/bodies';
import { structureAt } from '../editing/class-completion';
import { groupTexts, NO_DEFAULTS, qualifierOf, spelling } from '../editing/headers';
import { Layout } from '../editing/layout';
import { addMembers } from '../editing/members';
import { parameterName } from '../editing/new-names';
import { isNamedType } from './extraction/hoisting';
import { readOnlyPassing } from './extraction/passing';
import { reasons } from './reasons';
import { type Refactoring, refuse } from './refactoring';

const TITLE = phrase('Add a constructor that sets the fields of `{0}`', 'Добавить конструктор, задающий поля `{0}`');

const nameFor = ({ flavor }: Structure): string => (flavor === 'object' ? 'Init' : 'Create');

/** A form's components are set when it is loaded. */
const settableFields = (owner: Structure): VariableSymbol[] =>
  owner.fields().filter((field) => field.typeNode && isNamedType(field.typeNode) && !mayBePublished(field));

function inheritedConstructor(owner: Structure): RoutineSymbol | undefined {
  const key = keyOf(nameFor(owner));
  const found = owner.parent?.lineage().flatMap(({ members }) => members.get(key) ?? [])[0];
  return found?.kind === 'routine' && found.keyword === 'constructor' ? found : undefined;
}

function addConstructorTo(owner: Structure): TextEdit[] {
  const cased = (keyword: string): string => Layout.at(owner.node!).cased(keyword, startOf(owner.node!));
  const ancestor = inheritedConstructor(owner);
  const passedOn = ancestor?.signature.parameters.map(({ name }) => spelling(name!)) ?? [];
  const parameters = groupTexts(ancestor?.declaration.signature.parameters ?? [], NO_DEFAULTS, ancestor);
  const statements = ancestor
    ? [`${cased('inherited')} ${ancestor.text}${passedOn.length ? `(${passedOn.join(', ')})` : ''};`]
    : [];
  const taken = [...passedOn];
  for (const field of settableFields(owner)) {
    const name = parameterName(`A${field.text.replace(/^[Ff](?=[A-Z])/, '')}`, taken, owner);
    taken.push(name);
    parameters.push(
      `${readOnlyPassing(field.type) === 'const' ? `${cased('const')} ` : ''}${name}: ${textOf(field.typeNode!)}`,
    );
    statements.push(`${spelling(field.name!)} := ${name};`);
  }
  const rest = `${nameFor(owner)}(${parameters.join('; ')});`;
  // The calls that are already written go on reaching the inherited constructor.
  const directives = [ancestor?.isVirtual && 'reintroduce', ancestor && owner.flavor === 'class' && 'overload'];
  const methods = [
    [`${cased('constructor')} ${rest}`, ...directives.flatMap((word) => (word ? [`${word};`] : []))].join(' '),
  ];
  const members = addMembers(owner, { visibility: 'public', fields: [], methods });
  const header = `${cased('constructor')} ${qualifierOf(owner)}${rest}`;
  const bodies = addBodies(owner.module, [{ header, statement: statements.join('\n'), owner, hasCaret: true }]);
  return members.length > 0 && bodies.length > 0 ? [...members, ...bodies] : refuse(reasons.noPlace);
}

export const addConstructor: Refactoring = {
  kind: 'refactor.rewrite.addConstructor',
  example: {
    before: `
      type
        <|>TPet = class
          FName: string;
          FAge: Byte;
        end;
      begin end.`,
    after: `
      type
        TPet = class
          FName: string;
          FAge: Byte;
          constructor Create(const AName: string; AAge: Byte); overload;
        end;

      constructor TPet.Create(const AName: string; AAge: Byte);
      begin
        inherited Create;
        FName := AName;
        FAge := AAge;<|>
      end;
      begin end.`,
  },

  offers({ cursor, isAsked }) {
    const owner = isAsked && cursor.path[0]?.kind === 'section' ? structureAt(cursor) : undefined;
    if (
      !owner?.node ||
      owner.isIncomplete ||
      owner.node.isExternal ||
      !['class', 'object', 'record'].includes(owner.flavor)
    )
      return [];
    const isPlainRecord = owner.flavor === 'record' && !owner.members.symbols.some(({ kind }) => kind === 'routine');
    if (isPlainRecord && !owner.node.origin.switches.features.advancedrecords) return [];
    if (owner.members.get(keyOf(nameFor(owner))) || settableFields(owner).length === 0) return [];
    return [{ title: TITLE, args: [owner.name], edits: () => addConstructorTo(owner) }];
  },
};
