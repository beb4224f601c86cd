import { ANY_NAME, lookup } from '../../semantics/lookup/names';
import type { Structure } from '../../semantics/model/structure';
import { namedBy } from '../../semantics/warnings/argument-access';
import { keyOf } from '../../syntax/names';
import type { Expression } from '../../syntax/tree';
import type { Spot } from './written-type';

/** `wanted`, with the least number after it that makes it free. */
function numbered(wanted: string, isTaken: (name: string) => boolean): string {
  let name = wanted;
  for (let number = 2; isTaken(name); number++) name = `${wanted}${number}`;
  return name;
}

/** A name that the module writes nowhere and that means nothing at the spot, so that it hides nothing and nothing hides it. */
export function freshName({ module, context }: Spot, wanted: string, taken: readonly string[] = []): string {
  const files = new Set([module.file, ...module.syntax.inclusions().map(({ file }) => file)]);
  return numbered(wanted, (name) => {
    const word = new RegExp(`\\b${name}\\b`, 'i');
    if (taken.some((other) => word.test(other)) || [...files].some((file) => word.test(file.text))) return true;
    return lookup(context, keyOf(name), ANY_NAME) !== undefined;
  });
}

/** In a method, a parameter's name must differ from those of the members too. */
export function parameterName(wanted: string, taken: readonly string[], owner: Structure | undefined): string {
  const isMember = (name: string): boolean => owner?.lineage().some(({ members }) => members.get(keyOf(name))) ?? false;
  const isTaken = (name: string): boolean => isMember(name) || taken.some((other) => keyOf(other) === keyOf(name));
  return numbered(isMember(wanted) ? `A${wanted}` : wanted, isTaken);
}

/** What a parameter that takes the argument might be called. */
export function nameAfter(argument: Expression): string {
  const source = namedBy(argument);
  const isNamed = source?.kind === 'property' || (source?.kind === 'variable' && source.name !== undefined);
  return isNamed ? source.text.replace(/^F(?=[A-Z][a-z])/, '') : 'Value';
}
