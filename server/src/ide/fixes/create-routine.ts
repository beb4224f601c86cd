import { type Fix, phrase } from '../../diagnostics/diagnostic';
import { typeOf } from '../../semantics/annotations';
import type { Structure } from '../../semantics/model/structure';
import { defaultString, isInterface } from '../../semantics/model/type-queries';
import type { Type } from '../../semantics/model/types';
import { namedBy, parametersOf } from '../../semantics/warnings/argument-access';
import type { Expression, Node } from '../../syntax/tree';
import { startOf } from '../../text/span';
import { declaredTypeText } from '../describe-symbol';
import { addBodies, bodiesBefore, resultName } from '../editing/bodies';
import { operandsOf } from '../editing/expressions';
import { qualifierOf, spelling } from '../editing/headers';
import { Layout } from '../editing/layout';
import { addMembers } from '../editing/members';
import { nameAfter, parameterName } from '../editing/new-names';
import { typeHintOf, typeOfValue } from '../editing/variable-type';
import { emptyValueOf, type Spot, typeNamed, writeType } from '../editing/written-type';
import { mayChange } from '../rename/refusals';
import type { QuickFix } from './quick-fix';
import { UNKNOWN_NAMES, UnknownName } from './unknown-name';

const AS_ROUTINE = phrase('Create the routine `{0}`', 'Создать подпрограмму `{0}`');
const AS_METHOD = phrase('Create the method `{0}.{1}`', 'Создать метод `{0}.{1}`');

/** The type that its user wants of the value at `path[at]`. */
function wantedType(spot: Spot, path: readonly Node[], at: number): string | undefined {
  const [user, value] = [path[at - 1], path[at] as Expression];
  switch (user.kind) {
    case 'assignment': {
      const type = user.value === value ? typeOf(user.target) : undefined;
      return type && writeType(spot, type, typeHintOf(user.target))?.text;
    }
    case 'ifArm':
    case 'while':
    case 'repeat':
      return 'Boolean';
    case 'parenthesized':
    case 'unary':
    case 'formatted':
      return wantedType(spot, path, at - 1);
    case 'link':
    case 'chain': {
      const chain = user.kind === 'chain' ? user : path[at - 2];
      const others = chain.kind === 'chain' ? operandsOf(chain).filter((operand) => operand !== value) : [];
      const type = others.map((other) => typeOfValue(spot, other)?.text).find(Boolean);
      return type ?? wantedType(spot, path, path.indexOf(chain));
    }
    case 'call': {
      const parameter = parametersOf(user)?.[user.args.indexOf(value)];
      return parameter?.typeNode ? writeType(spot, parameter.type, declaredTypeText(parameter))?.text : 'Integer';
    }
    default:
      return 'Integer';
  }
}

/** A routine that would fit a call. */
interface Fitting {
  readonly keyword: string;
  /** The header from the name on. */
  readonly rest: string;
  /** Gives a function a result, so that it is not warned of. */
  readonly statement: string | undefined;
  readonly types: readonly string[];
}

function fittingFor({ cursor: { path }, site, name, isMember }: UnknownName, owner?: Structure): Fitting | undefined {
  const callee = path.length - (isMember ? 2 : 1);
  const call = path[callee - 1];
  const hasBrackets = call.kind === 'call' && call.callee === path[callee];
  const at = hasBrackets ? callee - 1 : callee;
  const isStatement = path[at - 1].kind === 'expressionStatement';
  if (!hasBrackets && !isStatement) return undefined;
  const taken = [name.text];
  const args = hasBrackets ? call.args : [];
  const types = args.flatMap((argument) => typeOfValue(site, argument)?.text ?? []);
  const result = isStatement ? '' : wantedType(site, path, at);
  if (result === undefined || types.length < args.length) return undefined;
  for (const argument of args) taken.push(parameterName(nameAfter(argument), taken, owner));
  const parameters = types.map((text, index) => `${taken[index + 1]}: ${text}`);
  const block = path.find(({ kind }) => kind === 'block') ?? name;
  const type = result === 'string' ? defaultString(site.switches) : typeNamed(site.context, result);
  return {
    types: result ? [...types, result] : types,
    keyword: Layout.at(block).cased(result ? 'function' : 'procedure', startOf(block)),
    rest: `${spelling(name)}${parameters.length ? `(${parameters.join('; ')})` : ''}${result && `: ${result}`};`,
    statement: result
      ? `${owner ? resultName(name, spelling(name)) : spelling(name)} := ${emptyValueOf(type, result)};`
      : undefined,
  };
}

function asRoutine(unknown: UnknownName): Fix[] {
  const { module, path } = unknown.cursor;
  const fitting = fittingFor(unknown);
  if (!fitting) return [];
  const next = path[0].kind === 'body' ? module.syntax.tail().blocks[0].current : path[0];
  const body = {
    header: `${fitting.keyword} ${fitting.rest}`,
    statement: fitting.statement,
    owner: undefined,
    hasCaret: true,
  };
  return [{ title: AS_ROUTINE, args: [unknown.name.text], edits: [bodiesBefore(next, [body])] }];
}

/** A change to another unit is not tried, so that unit must be the user's own and must see the same types. */
function canDeclareIn({ workspace, cursor, name, site }: UnknownName, owner: Structure, { types }: Fitting): boolean {
  if (owner.module === cursor.module) return true;
  const symbol = owner.declaration;
  if (!symbol || !mayChange(workspace, { cursor, node: name, span: name, symbol }, owner.module.file.path))
    return false;
  const isSeen = (type: Type | undefined, text: string): boolean =>
    type !== undefined && (type === owner || type === typeNamed(owner.context, text));
  return types.every((text) => text === 'string' || isSeen(typeNamed(site.context, text), text));
}

function asMethod(unknown: UnknownName, owner: Structure, kind: 'ofClass' | 'ofInstance'): Fix[] {
  const fitting = fittingFor(unknown, owner);
  if (!fitting || owner.specialization || !canDeclareIn(unknown, owner, fitting)) return [];
  const { rest, statement } = fitting;
  const keywords = kind === 'ofClass' ? `class ${fitting.keyword}` : fitting.keyword;
  const visibility = unknown.site.context.scope.frame?.owner === owner ? 'private' : 'public';
  const members = addMembers(owner, { visibility, fields: [], methods: [`${keywords} ${rest}`] });
  const body = { header: `${keywords} ${qualifierOf(owner)}${rest}`, statement, owner, hasCaret: true };
  const bodies = isInterface(owner) ? [] : addBodies(owner.module, [body]);
  return members.length > 0
    ? [{ title: AS_METHOD, args: [owner.name, unknown.name.text], edits: [...members, ...bodies] }]
    : [];
}

/** Writes the routine or method that a call names, with the parameters and the result that the call implies. */
export const createRoutine: QuickFix = {
  mends: UNKNOWN_NAMES,
  example: {
    before: `
      var Side: Integer;
      begin
        ReadLn(Side);
        if <|>Fits(Side, 'box') then WriteLn
      end.`,
    after: `
      var Side: Integer;
      function Fits(Side: Integer; Value: string): Boolean;
      begin
        Fits := False;<|>
      end;

      begin
        ReadLn(Side);
        if Fits(Side, 'box') then WriteLn
      end.`,
  },

  fixes(problem) {
    const unknown = problem.cursor.slot && !problem.diagnostic.fix ? UnknownName.of(problem) : undefined;
    if (!unknown || unknown.isForeign) return [];
    const { parent, site } = unknown;
    if (!unknown.isMember) {
      const { owner, hasInstance } = site.context.scope.frame ?? {};
      return [
        ...(owner ? asMethod(unknown, owner, hasInstance ? 'ofInstance' : 'ofClass') : []),
        ...asRoutine(unknown),
      ];
    }
    if (parent?.kind !== 'member') return [];
    const type = typeOf(parent.target);
    const kind = namedBy(parent.target)?.kind === 'type' ? 'ofClass' : 'ofInstance';
    return type?.kind === 'structure' ? asMethod(unknown, type, kind) : [];
  },
};
