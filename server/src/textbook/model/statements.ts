import { teachingPhrases } from '../../diagnostics/catalogue/teaching';
import type { Bindings } from '../front-end/bindings';
import { Blocks } from '../front-end/blocks';
import type { Cursor } from '../front-end/cursor';
import { Expressions } from './expressions';
import { TypeRules, type Value, type Variable } from './types';

const KEYWORDS = ['if', 'while', 'for', 'read', 'write'];

export class Statements {
  private readonly blocks: Blocks;
  private readonly rules: TypeRules;
  private readonly expressions: Expressions;

  constructor(
    private readonly cursor: Cursor,
    private readonly names: Bindings<Variable>,
  ) {
    this.blocks = new Blocks(cursor);
    this.rules = new TypeRules(cursor);
    this.expressions = new Expressions(cursor, names, this.rules);
  }

  // body = statement { ";" statement } [ ";" ]
  body(): void {
    const { cursor } = this;
    this.statement();
    while (!this.atClose('end')) {
      this.separator([';']);
      if (!this.atClose('end')) this.statement();
    }
    cursor.expect('end');
  }

  // compound = "[" statement { ( ":" | ";" | line break ) statement } "]"
  private compound(): void {
    const { cursor } = this;
    const opener = cursor.token;
    const closer = cursor.at('begin') ? 'end' : ']';
    cursor.expect('[', 'begin');
    this.statement();
    while (!this.atClose(closer)) {
      if (!cursor.startsLine || !this.atStatement()) this.separator([';', ':']);
      if (closer === ']' || !cursor.at(closer)) this.statement();
    }
    this.blocks.close(opener, closer);
  }

  /** Takes a separator. Text that can neither end a statement nor start one is skipped. */
  private separator(kinds: readonly string[]): void {
    const { cursor } = this;
    if (!cursor.at(...kinds) && !this.atStatement()) {
      cursor.skipUnexpected();
      cursor.skipUntil(() => cursor.at(...kinds, ']', 'end') || this.atStatement());
    }
    if (cursor.at(...kinds)) cursor.advance();
    else if (!cursor.at(']')) cursor.expect(';');
  }

  private atClose(closer: string): boolean {
    if (this.cursor.peek().kind === '.') this.cursor.mendKeyword('end');
    return this.cursor.atEnd || this.cursor.at(closer, 'end', '.');
  }

  private atStatement(): boolean {
    const { cursor } = this;
    return cursor.at('[', ...KEYWORDS) || (cursor.at('name') && (cursor.startsLine || cursor.peek().kind === 'as'));
  }

  private statement(): void {
    const { cursor } = this;
    cursor.mendKeyword(...KEYWORDS);
    if (cursor.at('name')) cursor.node('assignment', () => this.assignment());
    else if (cursor.at('[', 'begin')) cursor.node('compound', () => this.compound());
    else if (cursor.at('if')) cursor.node('if', () => this.ifStatement());
    else if (cursor.at('while')) cursor.node('while', () => this.whileStatement());
    else if (cursor.at('for')) cursor.node('for', () => this.forStatement());
    else if (cursor.at('read')) cursor.node('read', () => this.transfer(() => this.target()));
    else if (cursor.at('write')) cursor.node('write', () => this.transfer(() => this.expressions.expression()));
    else cursor.expected(teachingPhrases.statement);
  }

  // assignment = name "as" expression
  private assignment(): Value {
    const target = this.target();
    this.cursor.expect('as', '=');
    this.rules.require(target.type, this.expressions.expression());
    return target;
  }

  // if = "if" expression "then" statement [ "else" statement ]
  private ifStatement(): void {
    const { cursor } = this;
    // A ladder of `else if` is a loop, so that its length is not depth.
    do {
      this.guarded('then', 'do');
      if (cursor.at(';') && cursor.peek().kind === 'else') cursor.skipUnexpected();
      if (!cursor.accept('else')) return;
    } while (cursor.at('if'));
    this.statement();
  }

  // while = "while" expression "do" statement
  private whileStatement(): void {
    this.guarded('do', 'then');
  }

  private guarded(keyword: string, mistake: string): void {
    this.cursor.advance();
    const condition = this.expressions.expression();
    // A condition that stops at some other symbol was not read whole, so its type says nothing.
    if (this.cursor.at(keyword, mistake) || this.atStatement()) this.rules.require('boolean', condition);
    else if (!this.cursor.at('name')) {
      this.cursor.expected(`\`${keyword}\``);
      this.cursor.skipUntil(() => this.cursor.at(keyword, ';', ']', 'end') || this.atStatement());
    }
    this.cursor.expect(keyword, mistake);
    this.statement();
  }

  // for = "for" assignment "to" expression "do" statement
  private forStatement(): void {
    const { cursor, rules } = this;
    const keyword = cursor.advance();
    const counter = this.assignment();
    const counts = rules.requireNumber(keyword, counter);
    cursor.expect('to');
    rules.require(counts ? counter.type : 'unknown', this.expressions.expression());
    cursor.expect('do');
    this.statement();
  }

  // read = "read" "(" name { "," name } ")"      write = "write" "(" expression { "," expression } ")"
  private transfer(item: () => void): void {
    this.cursor.advance();
    this.cursor.expect('(');
    this.cursor.list(item);
    this.cursor.expect(')');
  }

  private target(): Value {
    const { span } = this.cursor.token;
    const name = this.cursor.expectName();
    return { type: (name && this.names.use(name, 'write')?.type) ?? 'unknown', span };
  }
}
