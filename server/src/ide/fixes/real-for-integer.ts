import { phrase } from '../../diagnostics/diagnostic';
import { typeOf } from '../../semantics/annotations';
import { useDiv } from './division';
import type { QuickFix } from './quick-fix';
import { bracketed, reportedValue } from './reported-value';

const ROUND_WITH = phrase('Make it an integer with `{0}`', 'Привести к целому с помощью `{0}`');

/** For a real value where only an integer will do: `div`, or in an assignment also rounding. */
export const mendReal: QuickFix = {
  mends: 'any error',
  example: {
    before: 'var N: Integer; begin N := 9; N := <|>N / 2 end.',
    after: 'var N: Integer; begin N := 9; N := N div 2 end.',
  },

  fixes(problem) {
    const [value, parent] = reportedValue(problem);
    if (!value || typeOf(value)?.kind !== 'real') return [];
    if (parent?.kind !== 'assignment') return useDiv(value);
    if (parent.value !== value || typeOf(parent.target)?.kind !== 'integer') return [];
    const rounded = ['Round', 'Trunc'].map((name) => ({
      title: ROUND_WITH,
      args: [name],
      edits: bracketed(value, value, name),
    }));
    return [...useDiv(value), ...rounded];
  },
};
