import type { Grammar } from '../parser/grammar';
import { parseAbcExpression } from './expressions';
import { parseAbcFactor } from './factors';
import { parseAbcMember, parseAbcVariables, startsAbcMember } from './members';
import { parseBareBlock, parseHashes, startsBareBlock } from './modules';
import { parseAbcRoutine } from './routines';
import { parseAbcStatement } from './statements';
import { parseAbcType } from './types';

export const pascalAbcGrammar = (): Grammar => ({
  expression: parseAbcExpression,
  factor: parseAbcFactor,
  statement: parseAbcStatement,
  type: parseAbcType,
  variables: parseAbcVariables,
  routine: parseAbcRoutine,
  startsMember: startsAbcMember,
  member: parseAbcMember,
  heading: parseHashes,
  bareBlock: (p, head) => (head.isBare && startsBareBlock(p) ? parseBareBlock : undefined),
});
