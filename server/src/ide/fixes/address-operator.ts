import { fixTitles } from '../../diagnostics/catalogue/fixes';
import { expressions } from '../../diagnostics/catalogue/semantic-expressions';
import { startOf } from '../../text/span';
import { Layout } from '../editing/layout';
import type { QuickFix } from './quick-fix';

export const addAddressOperator: QuickFix = {
  mends: [expressions.needsAddressOperator],
  example: {
    before: '{$mode objfpc} var Job: procedure; procedure Go; begin end; begin Job := <|>Go end.',
    after: '{$mode objfpc} var Job: procedure; procedure Go; begin end; begin Job := @Go end.',
  },
  fixes: ({ diagnostic: { span } }) => [
    { title: fixTitles.add, args: ['@'], edits: [Layout.at(span).insert(startOf(span), '@')] },
  ],
};
