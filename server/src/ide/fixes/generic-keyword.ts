import { fixTitles } from '../../diagnostics/catalogue/fixes';
import { syntax } from '../../diagnostics/catalogue/syntax';
import { startOf } from '../../text/span';
import { Layout } from '../editing/layout';
import type { QuickFix } from './quick-fix';

export const addGenericKeyword: QuickFix = {
  mends: [syntax.specializeMissing, syntax.genericMissing],
  example: {
    before: '{$mode objfpc} type generic TBox<T> = class end; TBytes = <|>TBox<Byte>; begin end.',
    after: '{$mode objfpc} type generic TBox<T> = class end; TBytes = specialize TBox<Byte>; begin end.',
  },

  fixes({ cursor: { path }, diagnostic: { message, span } }) {
    const word = message === syntax.genericMissing ? 'generic' : 'specialize';
    const header = word === 'generic' ? path.findLast(({ kind }) => kind === 'routine' || kind === 'type') : undefined;
    return [
      { title: fixTitles.add, args: [word], edits: [Layout.at(span).insert(startOf(header ?? span), `${word} `)] },
    ];
  },
};
