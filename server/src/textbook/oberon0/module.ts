import { teachingSyntax } from '../../diagnostics/catalogue/teaching';
import type { SourceFile } from '../../text/source-file';
import { textOf } from '../../text/span';
import { Bindings, Scope } from '../front-end/bindings';
import { Cursor } from '../front-end/cursor';
import type { Analysis, FrontEnd } from '../front-end/front-end';
import { Declarations } from './declarations';
import { Expressions } from './expressions';
import { lexicon } from './lexicon';
import { type Obj, type Parameter, UNIVERSE, UNKNOWN } from './objects';
import { Rules } from './rules';
import { Statements } from './statements';

/** Reads modules and procedures, and holds the parsers of the other parts of the grammar. */
class ModuleParser {
  readonly names: Bindings<Obj>;
  readonly outline: Obj[] = [];
  private readonly declarations: Declarations;
  private readonly statements: Statements;

  constructor(private readonly cursor: Cursor) {
    const names = (this.names = new Bindings(cursor.errors.meaning, new Scope('', UNIVERSE)));
    const rules = new Rules(cursor);
    const expressions = new Expressions(cursor, names, rules);
    this.declarations = new Declarations(cursor, names, rules, expressions);
    this.statements = new Statements(cursor, names, rules, expressions);
  }

  // module = "MODULE" name ";" block "."
  module(): void {
    const { cursor } = this;
    const mark = cursor.mark();
    cursor.expectOpening('MODULE');
    // Another word, such as Pascal's `PROGRAM`, stands in its place.
    if (cursor.at('name') && cursor.peek().kind === 'name') cursor.skipUnexpected();
    const name = cursor.expectName();
    // A module's name is not visible inside it.
    const module: Obj | undefined = name && {
      name: name.text,
      kind: 'module',
      description: `MODULE ${name.text}`,
      declaration: name.span,
      type: undefined,
    };
    if (name && module) {
      this.names.note(name, module, 'declaration');
      this.outline.push(module);
    }
    this.block(module, mark, () => cursor.expect(';'));
    cursor.expect('.', ';');
    cursor.ignoreRest();
  }

  // procedure = "PROCEDURE" name [ "*" ] [ parameters ] ";" block
  private procedure(): void {
    const { cursor } = this;
    const mark = cursor.mark();
    cursor.advance();
    const name = cursor.expectName();
    const procedure = name && this.declarations.declare(name, 'routine', `PROCEDURE ${name.text}`);
    // The second edition of the book marks commands so.
    cursor.accept('*');
    this.block(procedure, mark, () => {
      const errors = cursor.errors.syntax.length;
      const parameters = cursor.at('(') ? cursor.node('parameters', () => this.parameters()) : [];
      if (procedure) {
        procedure.description = textOf(cursor.spanFrom(mark)).replace(/\s+/g, ' ');
        if (cursor.errors.syntax.length === errors) procedure.parameters = parameters;
      }
      cursor.expect(';');
    });
  }

  // parameters = "(" [ [ "VAR" ] variables { ";" [ "VAR" ] variables } ] ")"
  private parameters(): Parameter[] {
    const { cursor } = this;
    const parameters: Parameter[] = [];
    cursor.advance();
    for (let more = !cursor.at(')'); more;) {
      cursor.mendKeyword('VAR');
      const isVar = cursor.accept('VAR');
      for (const { type = UNKNOWN } of this.declarations.variables(isVar ? 'VAR ' : ''))
        parameters.push({ type, isVar });
      more = cursor.at(';', ',') ? ['name', 'VAR', ':'].includes(cursor.peek().kind) : cursor.at('name', 'VAR');
      if (more) cursor.expect(';', ',');
    }
    cursor.expect(')');
    return parameters;
  }

  // block = declarations [ "BEGIN" StatementSequence ] "END" name
  private block(owner: Obj | undefined, mark: number, restOfHeading: () => void): void {
    const { cursor, names } = this;
    const scope = names.within(owner?.name ?? '', () => {
      restOfHeading();
      this.declarations.all(() => this.procedure());
      if (cursor.at('END')) return;
      cursor.node('body', () => {
        cursor.expectOpening('BEGIN');
        this.statements.sequence();
      });
    });
    cursor.expect('END');
    const name = cursor.expectName();
    if (!owner) return;
    if (name?.text === owner.name) names.note(name, owner, 'read');
    else if (name) cursor.report(teachingSyntax.endName, name.span, owner.name);
    owner.children = scope.list();
    owner.extent = cursor.spanFrom(mark);
  }
}

function analyse(file: SourceFile): Analysis {
  const cursor = new Cursor(file, lexicon);
  const parser = new ModuleParser(cursor);
  const tree = cursor.run('module', () => parser.module());
  return { tree, diagnostics: cursor.diagnostics(), occurrences: parser.names.occurrences, outline: parser.outline };
}

export const oberon0: FrontEnd = { lexicon, analyse };
