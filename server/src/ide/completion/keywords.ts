import type { Type } from '../../semantics/model/types';
import type { ModeSwitch } from '../../syntax/dialect';
import type { Site } from '../site/site';
import { type Candidate, Distance, ready, Suitability } from './suggestion';

const BROUGHT_BY: readonly [ModeSwitch, string][] = [
  ['exceptions', 'try raise'],
  ['class', 'is as published override reintroduce resourcestring'],
  ['properties', 'property'],
  ['out', 'out'],
  ['initfinal', 'initialization finalization'],
];

/** The words that a dialect's own grammar allows wherever it allows a common one. */
const COMPANIONS: Partial<Record<string, ReadonlyMap<string, string>>> = {
  pascalabc: new Map([
    ['for', 'foreach loop match yield var'],
    ['not', 'new'],
    ['array', 'sequence auto'],
    ['do', 'step'],
    ['private', 'static'],
  ]),
};

function isAvailable({ switches, context, nesting }: Site, keyword: string): boolean {
  const { dialect, features, allowsGoto } = switches;
  switch (keyword) {
    case 'inherited':
      return context.scope.frame?.owner !== undefined;
    case 'goto':
    case 'label':
      return allowsGoto;
    case 'generic':
    case 'specialize':
      return dialect.hasGenericKeywords && !dialect.hasBareGenerics;
    case 'operator':
      return dialect.hasOperatorOverloading;
    case 'constref':
      return dialect.hasConstRef;
    case 'reference':
      return features.functionreferences || (dialect.hasRoutineReferences && !dialect.isUnion);
    case 'class':
      return features.class || nesting.top.part === 'record';
    default:
      return BROUGHT_BY.every(([feature, list]) => features[feature] || !list.split(' ').includes(keyword));
  }
}

/** In capitals when that is how it is being typed. */
export const asTyped = (typed: string, keyword: string): string =>
  typed.length > 1 && typed === typed.toUpperCase() ? keyword.toUpperCase() : keyword;

const takesNil = (type: Type): boolean =>
  type.kind === 'structure'
    ? type.flavor === 'class' || type.flavor === 'interface'
    : ['pointer', 'classReference', 'procedure'].includes(type.kind);

export function keywordCandidates(site: Site, list: string, prefix: string, expected: readonly Type[]): Candidate[] {
  const companions = COMPANIONS[site.switches.dialect.extension ?? ''];
  const keywords = list.split(' ').flatMap((keyword) => [keyword, ...(companions?.get(keyword)?.split(' ') ?? [])]);
  return [...new Set(keywords)]
    .filter((keyword) => keyword && isAvailable(site, keyword))
    .map((keyword) => ({
      ...ready({ label: asTyped(prefix, keyword), kind: 'keyword' }, Distance.Keyword),
      suitability: () => (keyword === 'nil' && expected.some(takesNil) ? Suitability.Fits : Suitability.Plain),
    }));
}
