import { fixTitles } from '../../diagnostics/catalogue/fixes';
import type { Fix } from '../../diagnostics/diagnostic';
import { typeOf } from '../../semantics/annotations';
import { unimplementedMethods } from '../../semantics/rules/interfaces';
import type { Cursor } from '../cursor';
import { addBodies } from '../editing/bodies';
import { declarationHeader, headerText, NO_DEFAULTS, qualifierOf } from '../editing/headers';
import { addMembers } from '../editing/members';

/** For an interface among the ancestors of a class: declares the methods that are missing, and gives them bodies. */
export function implementInterface({ path, module }: Cursor): Fix[] {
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
  const bodies = missing.map((method) => {
    const { keywords, rest } = declarationHeader(method, undefined, NO_DEFAULTS);
    return { header: `${keywords} ${qualifierOf(owner)}${rest}`, owner };
  });
  const parts = [addMembers(owner, { visibility: 'public', fields: [], methods }), addBodies(module, bodies)];
  const isWhole = parts.every((edits) => edits.length > 0);
  return isWhole ? [{ title: fixTitles.implementInterface, args: [listed.name], edits: parts.flat() }] : [];
}
