import { teachingMeaning, teachingSyntax } from '../../diagnostics/catalogue/teaching';
import type { Bindings } from '../front-end/bindings';
import { Blocks } from '../front-end/blocks';
import type { Cursor } from '../front-end/cursor';
import type { Token } from '../front-end/scanner';
import type { Expressions } from './expressions';
import { SEQUENCE_ENDS, STATEMENT_KEYWORDS, STRONG } from './lexicon';
import { BOOLEAN, type Obj } from './objects';
import type { Rules } from './rules';

export class Statements {
  private readonly blocks: Blocks;

  constructor(
    private readonly cursor: Cursor,
    private readonly names: Bindings<Obj>,
    private readonly rules: Rules,
    private readonly expressions: Expressions,
  ) {
    this.blocks = new Blocks(cursor);
  }

  // StatementSequence = statement { ";" statement }
  sequence(...closers: string[]): void {
    const { cursor } = this;
    const atClose = (): boolean => {
      if (!this.names.scope.find(cursor.token.text)) cursor.mendKeyword(...STATEMENT_KEYWORDS, ...SEQUENCE_ENDS);
      return cursor.atEnd || cursor.at('END', 'PROCEDURE', ...closers);
    };
    while (!atClose()) {
      if (cursor.accept(';')) continue;
      if (cursor.at('name', ...STATEMENT_KEYWORDS)) {
        this.statement();
        if (!atClose() && this.atStatement()) cursor.expect(';');
        if (cursor.at(';') || atClose() || this.atStatement()) continue;
      }
      cursor.skipUnexpected();
      cursor.skipUntil(() => cursor.at(...STRONG) || this.atStatement());
    }
  }

  private atStatement(): boolean {
    const { cursor } = this;
    if (!cursor.at('name')) return cursor.at(...STATEMENT_KEYWORDS);
    return (
      cursor.startsLine || cursor.peek().kind === ':=' || this.names.scope.find(cursor.token.text)?.kind === 'routine'
    );
  }

  private statement(): void {
    const { cursor } = this;
    if (cursor.at('IF')) cursor.node('if', () => this.ifStatement());
    else if (cursor.at('WHILE')) cursor.node('while', () => this.whileStatement());
    else if (cursor.at('REPEAT')) cursor.node('repeat', () => this.repeatStatement());
    else if (this.atFor()) cursor.node('for', () => this.forStatement());
    else if (this.atAssignment()) cursor.node('assignment', () => this.assignment());
    else cursor.node('call', () => this.callStatement());
  }

  private atAssignment(): boolean {
    const next = this.cursor.peek().kind;
    if ([':=', '=', '.', '['].includes(next)) return true;
    return next !== '(' && this.names.scope.find(this.cursor.token.text)?.kind === 'variable';
  }

  // assignment = designator ":=" expression
  private assignment(): void {
    const target = this.expressions.designator('write');
    const isVariable = this.rules.requireVariable(target);
    this.cursor.expect(':=', '=', ':');
    const value = this.expressions.expression();
    if (isVariable) this.rules.require(target.type, value);
  }

  private callStatement(): void {
    const { text, span } = this.cursor.token;
    const object = this.names.scope.find(text);
    if (object?.kind === 'routine' && object.type) this.cursor.report(teachingMeaning.notProcedure, span, text);
    this.expressions.call();
  }

  // if = "IF" expression "THEN" sequence { "ELSIF" expression "THEN" sequence } [ "ELSE" sequence ] "END"
  private ifStatement(): void {
    const { cursor } = this;
    const opener = cursor.token;
    do {
      this.guard('THEN', 'DO');
      this.sequence('ELSIF', 'ELSE', 'UNTIL');
    } while (cursor.at('ELSIF'));
    if (cursor.accept('ELSE')) this.sequence('UNTIL');
    this.end(opener);
  }

  // while = "WHILE" expression "DO" sequence "END"
  private whileStatement(): void {
    const opener = this.cursor.token;
    this.guard('DO', 'THEN');
    this.sequence('UNTIL');
    this.end(opener);
  }

  // repeat = "REPEAT" sequence "UNTIL" expression
  private repeatStatement(): void {
    this.cursor.advance();
    this.sequence('UNTIL');
    const hasCondition = this.cursor.at('UNTIL');
    this.cursor.expect('UNTIL');
    if (hasCondition) this.rules.require(BOOLEAN, this.expressions.expression());
  }

  private atFor(): boolean {
    return this.cursor.token.text === 'FOR' && this.cursor.peek().kind === 'name';
  }

  /** Full Oberon has this loop. It is read as one, so that its `END` does not close something else. */
  private forStatement(): void {
    const { cursor } = this;
    const opener = cursor.token;
    cursor.syntaxError({ message: teachingSyntax.noFor, span: opener.span, args: [] });
    cursor.skipUntil(() => cursor.at('DO', ...STRONG));
    if (!cursor.accept('DO')) return;
    this.sequence('UNTIL');
    this.end(opener);
  }

  private guard(keyword: string, mistake: string): void {
    const { cursor } = this;
    cursor.advance();
    const condition = this.expressions.expression();
    cursor.mendKeyword(keyword);
    // A condition that stops at some other symbol was not read whole, so its type says nothing.
    if (cursor.at(keyword, mistake) || this.atStatement()) this.rules.require(BOOLEAN, condition);
    else {
      cursor.expected(`\`${keyword}\``);
      cursor.skipUntil(() => cursor.at(keyword, ...STRONG));
    }
    cursor.expect(keyword, mistake);
  }

  /** `END Name` closes a procedure or the module, so a statement that meets it has lost its own `END`. */
  private end(opener: Token): void {
    const { cursor } = this;
    const owner = cursor.at('END') && this.names.scope.owner;
    this.blocks.close(opener, 'END', !!owner && cursor.peek().text === owner);
  }
}
