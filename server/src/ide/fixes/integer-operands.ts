import { fixTitles } from '../../diagnostics/catalogue/fixes';
import { typeOf } from '../../semantics/annotations';
import { useDiv } from './division';
import type { QuickFix } from './quick-fix';

/** For an operator that takes only integers and was given a real: `div` becomes `/`, or the `/` before it `div`. */
export const mendIntegerOperands: QuickFix = {
  mends: ['invalid-operands'],
  example: {
    before: 'var R: Real; begin R := 9; R := R <|>div 2 end.',
    after: 'var R: Real; begin R := 9; R := R / 2 end.',
  },

  fixes({ cursor: { path } }) {
    const [chain, link] = [path.at(-2), path.at(-1)];
    if (chain?.kind !== 'chain' || link?.kind !== 'link') return [];
    const fixes = ['div', 'mod', 'shl', 'shr'].includes(link.operator) ? useDiv(chain) : [];
    const isNumeric = [chain.first, link.operand].every((it) => ['integer', 'real'].includes(typeOf(it)?.kind ?? ''));
    if (fixes.length > 0 || link.operator !== 'div' || !isNumeric) return fixes;
    return [{ title: fixTitles.changeTo, args: ['/'], edits: [{ span: link, text: '/' }] }];
  },
};
