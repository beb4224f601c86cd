import { type Fix, phrase } from '../../diagnostics/diagnostic';
import { typeOf } from '../../semantics/annotations';
import { unimplementedMethods } from '../../semantics/rules/interfaces';
import type { Cursor } from '../cursor';
import { addBodies, adoptedBody, withCaret } from '../editing/bodies';
import { declarationHeader, headerText } from '../editing/headers';
import { addMembers } from '../editing/members';
import type { QuickFix } from './quick-fix';

const TITLE = phrase('Implement `{0}`', 'Реализовать `{0}`');

/** For an interface among the ancestors of a class: declares the methods that are missing, and gives them bodies. */
function implement({ path, module }: Cursor): Fix[] {
  const at = path.findLastIndex((node) => node.kind === 'structureType');
  const node = path[at];
  if (node?.kind !== 'structureType') return [];
  const owner = typeOf(node);
  const ancestor = node.ancestors.find((candidate) => candidate === path[at + 1]);
  const listed = ancestor && typeOf(ancestor);
  if (owner?.kind !== 'structure' || listed?.kind !== 'structure') return [];
  const missing = unimplementedMethods(owner, listed);
  const methods = missing.map((method) => {
    // A namesake with other parameters stays beside the new method.
    const isOverload = owner.members.get(method.key) !== undefined && !method.has('overload');
    return headerText(declarationHeader(method, isOverload ? 'overload' : undefined));
  });
  const bodies = missing.map((method) => adoptedBody(method, owner));
  const parts = [
    addMembers(owner, { visibility: 'public', fields: [], methods }),
    addBodies(module, withCaret(bodies)),
  ];
  const isWhole = parts.every((edits) => edits.length > 0);
  return isWhole ? [{ title: TITLE, args: [listed.name], edits: parts.flat() }] : [];
}

export const implementInterface: QuickFix = {
  mends: ['interface-not-implemented'],
  example: {
    before: `
      type
        IJob = interface procedure Run; end;
        TJob = class(TInterfacedObject, <|>IJob)
        end;
      begin end.`,
    after: `
      type
        IJob = interface procedure Run; end;
        TJob = class(TInterfacedObject, IJob)
          procedure Run;
        end;

      procedure TJob.Run;
      begin
        <|>
      end;
      begin end.`,
  },
  fixes: ({ cursor }) => implement(cursor),
};
