import { equalTypes } from './conversions/equality';
import { bindMembers } from './declarations/binder';
import { specializeSignature } from './declarations/generics';
import { resolveHeritage } from './declarations/heritage';
import type { BodyBinder } from './declarations/implementations';
import { resolveSymbol } from './declarations/resolve-symbol';
import { includeGapAt } from './lookup/doubt';
import type { Resolver, Rules } from './model/resolver';
import { checkDeclarations } from './rules/declarations';
import { builtinSymbols } from './intrinsics/built-ins';
import { checkHeader } from './rules/headers';
import { checkLocalNames } from './rules/hidden-names';
import { reportMissingBodies } from './rules/missing-bodies';
import { checkSignature } from './rules/parameters';
import { checkWrittenType } from './rules/types';

export const RESOLVER: Resolver = {
  builtIns: () => builtinSymbols(),
  resolveSymbol,
  resolveHeritage,
  bindMembers,
  specializeSignature,
  equalTypes,
};

export const RULES: Rules = {
  checkWrittenType,
  checkSignature,
  checkHeader,
  checkLocals(context, body, bodies) {
    const { scope } = context;
    checkDeclarations(scope, body.declarations, bodies.implementations);
    checkLocalNames(context, scope);
    if (!body.isDamaged && !includeGapAt(body.block)) reportMissingBodies(context, scope, bodies as BodyBinder);
  },
};
