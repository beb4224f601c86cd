import { fixTitles } from '../../diagnostics/catalogue/fixes';
import { endOf, startOf } from '../../text/span';
import { Layout } from '../editing/layout';
import type { QuickFix } from './quick-fix';
import { unitFor } from './reported-value';

/** For `**` between numbers. */
export const callPower: QuickFix = {
  mends: ['invalid-operands'],
  example: {
    before: 'var R: Real; begin ReadLn(R); R := R <|>** 2 end.',
    after: 'var R: Real; begin ReadLn(R); R := Sqr(R) end.',
  },

  fixes({ cursor }) {
    const { path } = cursor;
    const [chain, link] = [path.at(-2), path.at(-1)];
    if (chain?.kind !== 'chain' || link?.kind !== 'link' || link.operator !== '**' || chain.links.length > 1) return [];
    const layout = Layout.at(chain);
    const { first } = chain;
    const { operand } = link;
    const isSquare = operand.kind === 'integer' && operand.value === 2n;
    const name = isSquare ? 'Sqr' : 'Power';
    const comments = layout.commentsInLine(endOf(first), startOf(operand));
    const rest = isSquare
      ? [layout.replace(endOf(first), endOf(operand), `${comments})`)]
      : [layout.replace(endOf(first), startOf(operand), `, ${comments}`), layout.insert(endOf(operand), ')')];
    const edits = [...unitFor(cursor, name, 'Math'), layout.insert(startOf(first), `${name}(`), ...rest];
    return [{ title: fixTitles.changeTo, args: [name], edits }];
  },
};
