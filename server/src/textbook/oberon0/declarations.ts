import { teachingMeaning, teachingPhrases, teachingSyntax } from '../../diagnostics/catalogue/teaching';
import { type Bindings, Scope } from '../front-end/bindings';
import type { Cursor } from '../front-end/cursor';
import type { Token } from '../front-end/scanner';
import type { Expressions } from './expressions';
import { DECLARATION_KEYWORDS, STRONG } from './lexicon';
import { BOOLEAN, INTEGER, type Obj, type Type, UNKNOWN } from './objects';
import type { Rules } from './rules';

const SECTIONS = ['CONST', 'TYPE', 'VAR'];

export class Declarations {
  constructor(
    private readonly cursor: Cursor,
    private readonly names: Bindings<Obj>,
    private readonly rules: Rules,
    private readonly expressions: Expressions,
  ) {}

  // declarations = [ "CONST" { constant ";" } ] [ "TYPE" { type ";" } ] [ "VAR" { variables ";" } ] { procedure ";" }
  all(procedure: () => void): void {
    const { cursor } = this;
    let reached = -1;
    while (!this.atBody()) {
      const section = SECTIONS.indexOf(cursor.token.kind);
      if (section >= 0) {
        if (section <= reached) cursor.report(teachingSyntax.sectionOrder, cursor.token.span);
        reached = Math.max(reached, section);
        cursor.node(`${SECTIONS[section]} section`, () => {
          cursor.advance();
          this.items(SECTIONS[section]);
        });
      } else if (cursor.at('PROCEDURE')) {
        reached = SECTIONS.length;
        cursor.node('procedure', procedure);
        cursor.expect(';');
      } else if (this.atVariables() || (cursor.at('name') && cursor.peek().kind === '=')) {
        const lost = this.atVariables() ? 'VAR' : 'CONST';
        cursor.expectOpening(lost);
        this.items(lost);
      } else {
        cursor.expected(teachingPhrases.declaration);
        cursor.skipUnexpected();
        cursor.skipUntil(() => cursor.at(...DECLARATION_KEYWORDS) || this.atBody());
      }
    }
  }

  /** The body starts at `BEGIN` or, when that is lost, at the first statement. */
  private atBody(): boolean {
    const { cursor } = this;
    cursor.mendKeyword(...DECLARATION_KEYWORDS, 'END');
    if (cursor.atEnd || cursor.at('BEGIN', 'END', 'IF', 'WHILE', 'REPEAT')) return true;
    return (
      cursor.at('name') &&
      [':=', '(', '[', '.'].includes(cursor.peek().kind) &&
      !!this.names.scope.find(cursor.token.text)
    );
  }

  private atVariables(): boolean {
    return this.cursor.at('name') && [',', ':'].includes(this.cursor.peek().kind);
  }

  private items(section: string): void {
    const { cursor } = this;
    const rule = (): unknown => (section === 'VAR' ? this.variables('VAR ') : this.definition(section));
    while (!this.atBody() && !cursor.at(...DECLARATION_KEYWORDS) && (section === 'VAR' || !this.atVariables())) {
      if (cursor.at('name')) cursor.node('declaration', rule);
      else if (cursor.at(';')) cursor.expected(teachingPhrases.declaration);
      else {
        cursor.skipUnexpected();
        if (cursor.at('ARRAY', 'RECORD', 'name')) this.type();
        cursor.skipUntil(() => cursor.startsLine || cursor.at(...STRONG));
      }
      cursor.expect(';', ',', ':');
    }
  }

  // definition = name "=" ( expression | type )
  private definition(section: string): void {
    const { cursor } = this;
    const mark = cursor.mark();
    const name = cursor.advance();
    cursor.expect('=', ':=');
    const isStructure = cursor.at('ARRAY', 'RECORD');
    if (section === 'CONST' && !isStructure) return this.constant(name);
    if (section === 'CONST') cursor.expected(teachingPhrases.expression);
    const type = this.type();
    const children = isStructure && type.form === 'record' ? type.fields.list() : [];
    this.declare(name, 'type', `TYPE ${name.text} = ${type.name}`, { type, children, extent: cursor.spanFrom(mark) });
    if (isStructure) type.name = name.text;
  }

  private constant(name: Token): void {
    const item = this.expressions.expression();
    const type = this.rules.requireConstant(item) ? item.type : UNKNOWN;
    const shown = type === BOOLEAN ? ['FALSE', 'TRUE'][item.value ?? 0] : (item.value ?? '?');
    this.declare(name, 'constant', `CONST ${name.text}: ${type.name} = ${shown}`, { type, value: item.value });
  }

  // variables = name { "," name } ":" type
  variables(prefix: string, record?: Scope<Obj>): Obj[] {
    const tokens = this.cursor.names();
    this.cursor.expect(':', '=');
    const type = this.type(record ? [] : tokens);
    return tokens.map((name) =>
      this.declare(name, record ? 'field' : 'variable', `${prefix}${name.text}: ${type.name}`, { type }, record),
    );
  }

  // type = name | "ARRAY" expression "OF" type | "RECORD" [ variables ] { ";" [ variables ] } "END"
  private type(beingDeclared: readonly Token[] = []): Type {
    const { cursor } = this;
    if (!this.names.scope.find(cursor.token.text)) cursor.mendKeyword('ARRAY', 'RECORD');
    if (cursor.at('ARRAY')) return cursor.node('array', () => this.arrayType());
    if (cursor.at('RECORD')) return cursor.node('record', () => this.recordType());
    if (!cursor.at('name') || (cursor.startsLine && this.atVariables())) {
      cursor.lacks(teachingPhrases.type);
      cursor.skipUntil(() => cursor.startsLine || cursor.at(')', ...STRONG));
      return UNKNOWN;
    }
    const name = cursor.advance();
    const isOwnName = beingDeclared.some(({ text }) => text === name.text);
    const object = isOwnName ? undefined : this.names.use(name, 'read');
    if (object?.kind === 'type') return object.type ?? UNKNOWN;
    if (object || isOwnName) cursor.report(teachingMeaning.notType, name.span, name.text);
    return UNKNOWN;
  }

  private arrayType(): Type {
    const { cursor, rules } = this;
    cursor.advance();
    const item = this.expressions.expression();
    let length = rules.require(INTEGER, item) && rules.requireConstant(item) ? item.value : undefined;
    if (length !== undefined && length <= 0) {
      cursor.report(teachingMeaning.badLength, item.span);
      length = undefined;
    }
    cursor.expect('OF');
    const element = this.type();
    return { form: 'array', name: `ARRAY ${length ?? '?'} OF ${element.name}`, length, element };
  }

  private recordType(): Type {
    const { cursor } = this;
    cursor.advance();
    const fields = new Scope<Obj>();
    while (cursor.at('name', ';', ',', ':')) {
      if (cursor.accept(';')) continue;
      cursor.node('fields', () => this.variables('', fields));
      if (cursor.at('name')) cursor.expect(';');
    }
    cursor.expect('END');
    const listed = fields.list().map((field) => field.description);
    return { form: 'record', name: `RECORD ${listed.join('; ')} END`, fields };
  }

  declare(name: Token, kind: Obj['kind'], description: string, rest: Partial<Obj> = {}, scope?: Scope<Obj>): Obj {
    const object: Obj = { name: name.text, kind, description, declaration: name.span, type: undefined, ...rest };
    const earlier = this.names.declare(name, object, scope);
    if (earlier?.type && earlier.type !== object.type) earlier.type = UNKNOWN;
    return object;
  }
}
