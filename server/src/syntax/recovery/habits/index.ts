import { Token } from '../../lexer/token';
import type { Parser } from '../../parser/parser';
import type { Fault, Patch } from '../patches';
import { SIGN_HABITS } from './signs';
import { WORD_HABITS } from './words';

const HABITS = [...SIGN_HABITS, ...WORD_HABITS];
/** How many tokens before a fault a habit may lie, as `elif` does before its `then`. */
const LOOK_BACK = 40;

/** The patches that read what is written as in C, Python or mathematics. */
export function* habitsBehind(p: Parser, fault: Fault): Generator<Patch, undefined> {
  const { at, site } = fault;
  const last = p.rawKindAt(at + 1) === Token.EndOfFile ? at : at + 1;
  for (let index = last; index >= Math.max(site.mark.pos, at - LOOK_BACK); index--) {
    for (const habit of HABITS) {
      const patch = habit(p, index, fault);
      if (patch && patch.index <= at) yield patch;
    }
  }
}
