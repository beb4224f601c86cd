import { phrase } from '../../diagnostics/diagnostic';
import type { Structure } from '../../semantics/model/structure';
import type { RoutineSymbol } from '../../semantics/model/symbols';
import { abstractMethodsOf } from '../../semantics/warnings/classes';
import type { TextEdit } from '../../text/span';
import { addBodies, adoptedBody, withCaret } from '../editing/bodies';
import { structureAt } from '../editing/class-completion';
import { declarationHeader, headerText } from '../editing/headers';
import { addMembers } from '../editing/members';
import { reasons } from './reasons';
import { type Refactoring, refuse } from './refactoring';

const TITLE = phrase('Override the abstract methods in `{0}`', 'Переопределить абстрактные методы в `{0}`');

function override(owner: Structure, open: readonly RoutineSymbol[]): TextEdit[] {
  const declare = (visibility: 'public' | 'protected'): TextEdit[] => {
    const own = open.filter((method) => method.visibility.startsWith('pub') === (visibility === 'public'));
    const methods = own.map((method) =>
      headerText(declarationHeader(method, owner.flavor === 'object' ? 'virtual' : 'override')),
    );
    return addMembers(owner, { visibility, fields: [], methods });
  };
  const members = [...declare('public'), ...declare('protected')];
  const bodies = addBodies(owner.module, withCaret(open.map((method) => adoptedBody(method, owner))));
  return members.length > 0 && bodies.length > 0 ? [...members, ...bodies] : refuse(reasons.noPlace);
}

export const overrideAbstract: Refactoring = {
  kind: 'refactor.rewrite.overrideAbstract',
  example: {
    before: `
      type
        TShape = class function Area: Real; virtual; abstract; end;
        <|>TSquare = class(TShape)
        end;
      begin end.`,
    after: `
      type
        TShape = class function Area: Real; virtual; abstract; end;
        TSquare = class(TShape)
          function Area: Real; override;
        end;

      function TSquare.Area: Real;
      begin
        <|>
      end;
      begin end.`,
  },

  offers({ cursor }) {
    const owner = cursor.path[0]?.kind === 'section' ? structureAt(cursor) : undefined;
    if (!owner?.node || owner.node.isForward) return [];
    const open = abstractMethodsOf(owner).filter((method) => method.owner !== owner);
    return open.length > 0 ? [{ title: TITLE, args: [owner.name], edits: () => override(owner, open) }] : [];
  },
};
