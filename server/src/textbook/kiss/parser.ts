import { teachingPhrases } from '../../diagnostics/catalogue/teaching';
import type { SourceFile } from '../../text/source-file';
import { Blocks } from '../front-end/blocks';
import { Cursor } from '../front-end/cursor';
import type { Analysis, FrontEnd } from '../front-end/front-end';
import type { Token } from '../front-end/scanner';
import { Code } from './code';
import { lexicon } from './lexicon';
import { Names } from './names';

/** Translates as it parses, one method for each rule of the grammar. */
class Parser {
  readonly names = new Names();
  readonly code = new Code();
  private readonly blocks: Blocks;

  constructor(private readonly cursor: Cursor) {
    this.blocks = new Blocks(cursor);
  }

  // program = block "END"
  program(): void {
    this.block('END');
    this.cursor.expect('END');
    this.code.emit('END');
    this.cursor.ignoreRest();
  }

  // block = { assignment | if }
  private block(...closers: string[]): void {
    const { cursor } = this;
    cursor.node('block', () => {
      for (;;) {
        cursor.mendKeyword('IF', ...closers);
        if (cursor.atEnd || cursor.at('END', ...closers)) return;
        if (cursor.at('name')) cursor.node('assignment', () => this.assignment());
        else if (cursor.at('IF')) cursor.node('if', () => this.ifStatement());
        else {
          cursor.skipUnexpected();
          cursor.skipUntil(() => cursor.at(...lexicon.keywords) || this.atAssignment());
        }
      }
    });
  }

  // assignment = name "=" expression
  private assignment(): void {
    const name = this.names.note(this.cursor.advance(), 'assigned');
    this.cursor.expect('=');
    this.expression();
    this.code.emit(`LEA ${name}(PC),A0`);
    this.code.emit('MOVE D0,(A0)');
  }

  // if = "IF" block [ "ELSE" block ] "ENDIF"
  private ifStatement(): void {
    const { cursor, code } = this;
    const opener = cursor.advance();
    // At this stage of the book a condition is only a placeholder.
    code.emit('Condition');
    let label = code.newLabel();
    code.emit(`BEQ ${label}`);
    this.block('ELSE', 'ENDIF');
    if (cursor.accept('ELSE')) {
      const elseLabel = label;
      label = code.newLabel();
      code.emit(`BRA ${label}`);
      code.place(elseLabel);
      this.block('ENDIF');
    }
    code.place(label);
    this.blocks.close(opener, 'ENDIF');
  }

  // expression = [ "+" | "-" ] term { ( "+" | "-" ) term }
  private expression(): void {
    this.cursor.chain('expression', ['+', '-'], (isFirst) => this.term(isFirst), this.operation);
  }

  // term = factor { ( "*" | "/" ) factor }
  private term(maySign: boolean): void {
    const operand = (isFirst: boolean): void => (isFirst && maySign ? this.signedFactor() : this.factor());
    this.cursor.chain('term', ['*', '/'], operand, this.operation);
  }

  private readonly operation = (_left: void, operator: Token, right: () => void): void => {
    this.code.emit('MOVE D0,-(SP)');
    right();
    this.code.operate(operator.kind);
  };

  // The book applies a leading sign to the first factor, not to the whole term.
  private signedFactor(): void {
    if (!this.cursor.at('+', '-')) return this.factor();
    this.cursor.node('signed', () => {
      const sign = this.cursor.advance();
      this.factor();
      if (sign.kind === '-') this.code.emit('NEG D0');
    });
  }

  // factor = number | name [ "(" ")" ] | "(" expression ")"
  private factor(): void {
    const { cursor, code, names } = this;
    if (cursor.at('number')) code.emit(`MOVE #${cursor.advance().text},D0`);
    else if (cursor.at('(')) {
      cursor.node('brackets', () => {
        cursor.advance();
        this.expression();
        cursor.expect(')');
      });
    } else if (!cursor.at('name') || this.atAssignment()) cursor.lacks(teachingPhrases.expression);
    else if (cursor.peek().kind === '(') {
      cursor.node('call', () => {
        code.emit(`BSR ${names.note(cursor.advance(), 'called')}`);
        cursor.advance();
        cursor.expect(')');
      });
    } else code.emit(`MOVE ${names.note(cursor.advance(), 'read')}(PC),D0`);
  }

  private atAssignment(): boolean {
    return this.cursor.at('name') && this.cursor.peek().kind === '=';
  }
}

/** The listing means something only when there is no error. */
export function compileKiss(file: SourceFile): Analysis & { readonly listing: readonly string[] } {
  const cursor = new Cursor(file, lexicon);
  const parser = new Parser(cursor);
  const tree = cursor.run('program', () => parser.program());
  const { names, code } = parser;
  return {
    tree,
    diagnostics: cursor.diagnostics(),
    occurrences: names.occurrences(),
    outline: names.assigned(),
    listing: code.lines,
  };
}

export const kiss: FrontEnd = { lexicon, analyse: compileKiss };
