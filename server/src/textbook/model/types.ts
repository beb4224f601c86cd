import { teachingMeaning } from '../../diagnostics/catalogue/teaching';
import { type Span, spanOver } from '../../text/span';
import type { Entity } from '../front-end/bindings';
import type { Cursor } from '../front-end/cursor';
import type { Token } from '../front-end/scanner';
import { RELATIONS } from './lexicon';

export const TYPES = ['integer', 'real', 'boolean'] as const;

/** Whatever is already wrong has the type `unknown`, which fits everywhere, so one mistake is one error. */
export type Type = (typeof TYPES)[number] | 'unknown';

export interface Variable extends Entity {
  type: Type;
}

export interface Value {
  readonly type: Type;
  readonly span: Span;
}

/** The type rules. Each `require` reports a value that breaks its rule, and says whether the rule held. */
export class TypeRules {
  constructor(private readonly cursor: Cursor) {}

  require(wanted: Type, { type, span }: Value): boolean {
    const fits =
      type === wanted || type === 'unknown' || wanted === 'unknown' || (type === 'integer' && wanted === 'real');
    if (!fits) this.cursor.report(teachingMeaning.mismatch, span, wanted, type);
    return fits;
  }

  requireNumber(user: Token, { type, span }: Value): boolean {
    if (type === 'boolean') this.cursor.report(teachingMeaning.notNumber, span, user.text, type);
    return type !== 'boolean';
  }

  binary(left: Value, operator: Token, right: Value): Value {
    return { type: this.resultType(left, operator, right), span: spanOver(left.span, right.span) };
  }

  private resultType(left: Value, operator: Token, right: Value): Type {
    if (operator.kind === 'and' || operator.kind === 'or') {
      return this.require('boolean', left) && this.require('boolean', right) ? 'boolean' : 'unknown';
    }
    if (!this.requireNumber(operator, left) || !this.requireNumber(operator, right)) return 'unknown';
    if (RELATIONS.includes(operator.kind)) return 'boolean';
    if (left.type === 'unknown' || right.type === 'unknown') return 'unknown';
    return left.type === 'integer' ? right.type : 'real';
  }
}
