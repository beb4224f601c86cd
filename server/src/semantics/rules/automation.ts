import { rules } from '../../diagnostics/catalogue/semantic-rules';
import type { Context } from '../model/context';
import { dialectAt } from '../model/modes';
import type { Structure } from '../model/structure';
import { typeName } from '../model/type-names';
import { isInterface } from '../model/type-queries';
import type { Type } from '../model/types';

/** Whether COM can pass a value of the type in a late-bound call. */
function isAutomatable(type: Type): boolean {
  switch (type.kind) {
    case 'string':
      return type.form !== 'short';
    case 'structure':
      return isInterface(type);
    default:
      return !['array', 'set', 'file', 'procedure', 'classReference'].includes(type.kind);
  }
}

/** The types in the methods and properties of a `dispinterface`. */
export function checkAutomation(context: Context, structure: Structure): void {
  for (const member of structure.members.symbols) {
    if (!member.name || dialectAt(member.name).dispatchesAnyType) continue;
    const parts = member.kind === 'routine' ? [...member.signature.parameters, member] : [member];
    const odd = parts.find(({ type }) => !isAutomatable(type));
    if (odd) context.report(rules.notAutomatable, odd.name!, typeName(odd.type));
  }
}
