import { recordFieldsAt } from '../completion/expected-type';
import { intentAt } from '../completion/intent';
import { visibleSymbols } from '../completion/visible-symbols';
import type { QuickFix } from './quick-fix';
import { respell } from './spelling';
import { UNKNOWN_NAMES, UnknownName } from './unknown-name';

/** A type has so few members that even a word of this length is likely a slip for one. */
const FEW_LETTERS = 2;

export const respellName: QuickFix = {
  mends: UNKNOWN_NAMES,
  example: {
    before: 'var Total: Byte; begin Total := <|>Totl + totl end.',
    after: 'var Total: Byte; begin Total := Total + Total end.',
  },

  fixes(problem) {
    const unknown = UnknownName.of(problem);
    if (!unknown || unknown.isForeign) return [];
    const { name, parent, site, isMember } = unknown;
    const symbols =
      isMember && parent?.kind === 'fieldValue'
        ? (recordFieldsAt(site) ?? [])
        : visibleSymbols(site, intentAt(site)).map(({ symbol }) => symbol);
    // A function's name is assigned to inside it.
    const routine = site.context.scope.frame?.routine;
    const known = symbols.filter((symbol) => unknown.admits(symbol.kind) || symbol === routine).map(({ text }) => text);
    return respell(name.text, unknown.uses, known, isMember ? FEW_LETTERS : undefined);
  },
};
