import { teachingPhrases } from '../../diagnostics/catalogue/teaching';
import type { Bindings } from '../front-end/bindings';
import type { Cursor } from '../front-end/cursor';
import { ADDING, isReal, MULTIPLYING, RELATIONS } from './lexicon';
import type { Type, TypeRules, Value, Variable } from './types';

/** Each method reads one rule of the grammar and returns the type of what it read. */
export class Expressions {
  constructor(
    private readonly cursor: Cursor,
    private readonly names: Bindings<Variable>,
    private readonly rules: TypeRules,
  ) {}

  // expression = operand { relation operand }
  expression(): Value {
    return this.chain('expression', RELATIONS, () => this.operand());
  }

  // operand = term { ( "plus" | "min" | "or" ) term }
  private operand(): Value {
    return this.chain('operand', ADDING, () => this.term());
  }

  // term = factor { ( "mult" | "div" | "and" ) factor }
  private term(): Value {
    return this.chain('term', MULTIPLYING, () => this.factor());
  }

  private chain(label: string, operators: readonly string[], operand: () => Value): Value {
    return this.cursor.chain(label, operators, operand, (left, operator, right) =>
      this.rules.binary(left, operator, right()),
    );
  }

  // factor = name | number | "true" | "false" | "~" factor | "(" expression ")"
  private factor(): Value {
    const mark = this.cursor.mark();
    const type = this.factorType();
    return { type, span: this.cursor.spanFrom(mark) };
  }

  private factorType(): Type {
    const { cursor } = this;
    // A name before `as` starts the next statement.
    if (cursor.at('name') && cursor.peek().kind !== 'as')
      return this.names.use(cursor.advance(), 'read')?.type ?? 'unknown';
    if (cursor.at('number')) {
      const { text, isSuspect } = cursor.advance();
      return isSuspect ? 'unknown' : isReal(text) ? 'real' : 'integer';
    }
    if (cursor.accept('true') || cursor.accept('false')) return 'boolean';
    if (cursor.at('~')) {
      return cursor.node('negation', () => {
        cursor.advance();
        return this.rules.require('boolean', this.factor()) ? 'boolean' : 'unknown';
      });
    }
    if (cursor.at('(')) {
      return cursor.node('brackets', () => {
        cursor.advance();
        const { type } = this.expression();
        cursor.expect(')');
        return type;
      });
    }
    cursor.lacks(teachingPhrases.expression);
    return 'unknown';
  }
}
