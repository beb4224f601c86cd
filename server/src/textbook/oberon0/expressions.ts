import { teachingMeaning, teachingPhrases } from '../../diagnostics/catalogue/teaching';
import type { Bindings } from '../front-end/bindings';
import type { Cursor } from '../front-end/cursor';
import type { Token } from '../front-end/scanner';
import { STRONG } from './lexicon';
import { INTEGER, type Obj, type Type, UNKNOWN } from './objects';
import { type Item, RELATIONS, type Rules } from './rules';

const FACTOR_STARTS = ['name', 'number', '(', '~'];
const EXPRESSION_ENDS = [')', ']', ',', 'OF', 'THEN', 'DO', ...STRONG];

export class Expressions {
  constructor(
    private readonly cursor: Cursor,
    private readonly names: Bindings<Obj>,
    private readonly rules: Rules,
  ) {}

  // expression = SimpleExpression [ relation SimpleExpression ]
  expression(): Item {
    const { cursor } = this;
    const mark = cursor.mark();
    const left = this.simpleExpression();
    if (!cursor.at(...RELATIONS)) return left;
    const item = this.rules.binary(left, cursor.advance(), this.simpleExpression());
    cursor.wrap('expression', mark);
    return item;
  }

  // SimpleExpression = [ "+" | "-" ] term { ( "+" | "-" | "OR" ) term }
  private simpleExpression(): Item {
    const { cursor } = this;
    const operand = (isFirst: boolean): Item =>
      isFirst && cursor.at('+', '-')
        ? cursor.node('signed', () => this.rules.unary(cursor.advance(), this.term()))
        : this.term();
    return cursor.chain('simple expression', ['+', '-', 'OR'], operand, this.operation);
  }

  // term = factor { ( "*" | "DIV" | "MOD" | "&" ) factor }
  private term(): Item {
    return this.cursor.chain('term', ['*', 'DIV', 'MOD', '&'], () => this.factor(), this.operation);
  }

  private readonly operation = (left: Item, operator: Token, right: () => Item): Item =>
    this.rules.binary(left, operator, right());

  // factor = designator | call | number | "(" expression ")" | "~" factor
  private factor(): Item {
    const { cursor } = this;
    const mark = cursor.mark();
    if (!this.atFactor()) {
      cursor.lacks(teachingPhrases.expression);
      cursor.skipUntil(() => cursor.startsLine || cursor.at(...FACTOR_STARTS, ...EXPRESSION_ENDS));
      if (!cursor.startsLine && this.atFactor()) cursor.node('skipped', () => this.factor());
      return { type: UNKNOWN, span: cursor.spanFrom(mark) };
    }
    if (cursor.at('number')) {
      const { text, span, isSuspect } = cursor.advance();
      return isSuspect ? { type: UNKNOWN, span } : { type: INTEGER, span, value: Number(text) };
    }
    if (cursor.at('~')) return cursor.node('negation', () => this.rules.unary(cursor.advance(), this.factor()));
    if (cursor.at('name')) return this.namedFactor();
    return cursor.node('brackets', () => {
      cursor.advance();
      const { type, value } = this.expression();
      cursor.expect(')');
      return { type, value, span: cursor.spanFrom(mark) };
    });
  }

  /** A name before `:=` starts the next statement. */
  private atFactor(): boolean {
    const { cursor } = this;
    return cursor.at(...FACTOR_STARTS) && !(cursor.at('name') && cursor.peek().kind === ':=');
  }

  private namedFactor(): Item {
    const { cursor } = this;
    const name = cursor.token;
    const object = this.names.scope.find(name.text);
    if (object && object.kind !== 'routine') return this.designator('read');
    if (!object && cursor.peek().kind !== '(') return this.designator('read');
    const mark = cursor.mark();
    const [argument] = cursor.node('call', () => this.call());
    if (object && !object.type) cursor.report(teachingMeaning.notValue, name.span, name.text);
    // Of the functions only ORD takes an argument, and it keeps that argument's value.
    return { type: object?.type ?? UNKNOWN, value: argument?.value, span: cursor.spanFrom(mark) };
  }

  // designator = name { "." name | "[" expression "]" }
  designator(role: 'read' | 'write'): Item {
    const { cursor } = this;
    const mark = cursor.mark();
    let item = this.itemOf(cursor.advance(), role);
    if (!cursor.at('.', '[')) return item;
    while (cursor.at('.', '[')) {
      const type = cursor.node('selector', () =>
        cursor.advance().kind === '.' ? this.field(item.type, role) : this.element(item),
      );
      item = { type, span: cursor.spanFrom(mark), isVariable: true };
    }
    cursor.wrap('designator', mark);
    return item;
  }

  // call = name [ "(" [ expression { "," expression } ] ")" ]
  call(): Item[] {
    const { cursor } = this;
    const name = cursor.advance();
    const object = this.names.use(name, 'read');
    let args: Item[] = [];
    let isWhole = true;
    if (cursor.accept('(')) {
      if (!cursor.at(')')) args = cursor.list(() => this.expression());
      isWhole = cursor.at(')');
      cursor.expect(')');
    }
    if (object?.kind === 'routine' && isWhole) this.rules.call(name, object, args);
    else if (object && object.kind !== 'routine') cursor.report(teachingMeaning.notProcedure, name.span, name.text);
    return args;
  }

  private itemOf(name: Token, role: 'read' | 'write'): Item {
    const { span } = name;
    const object = this.names.use(name, role);
    if (object?.kind === 'variable') return { type: object.type ?? UNKNOWN, span, isVariable: true };
    if (object?.kind === 'constant') return { type: object.type ?? UNKNOWN, span, value: object.value };
    if (object)
      this.cursor.report(role === 'read' ? teachingMeaning.notValue : teachingMeaning.notVariable, span, name.text);
    return { type: UNKNOWN, span };
  }

  private field(owner: Type, role: 'read' | 'write'): Type {
    const name = this.cursor.expectName();
    if (!name || owner === UNKNOWN) return UNKNOWN;
    const field = owner.form === 'record' ? owner.fields.entities.get(name.text) : undefined;
    if (field) this.names.note(name, field, role);
    else this.cursor.report(teachingMeaning.noField, name.span, owner.name, name.text);
    return field?.type ?? UNKNOWN;
  }

  private element(array: Item): Type {
    const type = this.rules.element(array, this.expression());
    this.cursor.expect(']', ')');
    return type;
  }
}
