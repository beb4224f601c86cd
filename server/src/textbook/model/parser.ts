import { teachingPhrases } from '../../diagnostics/catalogue/teaching';
import type { SourceFile } from '../../text/source-file';
import { Bindings } from '../front-end/bindings';
import { Cursor } from '../front-end/cursor';
import type { Analysis, FrontEnd } from '../front-end/front-end';
import { lexicon, pairs } from './lexicon';
import { Statements } from './statements';
import { type Type, TYPES, type Variable } from './types';

// program = "program" "var" { declaration } "begin" body "end" "."
function program(cursor: Cursor, names: Bindings<Variable>): void {
  cursor.expectOpening('program');
  // Unlike Pascal's, this heading has no name.
  if (cursor.at('name') && ['var', ';'].includes(cursor.peek().kind)) {
    cursor.skipUnexpected();
    cursor.accept(';');
  }
  cursor.expectOpening('var');
  while (!atBody(cursor)) {
    if (cursor.at('name')) cursor.node('declaration', () => declaration(cursor, names));
    else {
      cursor.skipUnexpected();
      cursor.skipUntil(() => cursor.at('name') || atBody(cursor));
    }
  }
  cursor.node('body', () => {
    cursor.expectOpening('begin');
    new Statements(cursor, names).body();
  });
  cursor.expect('.', ';');
  if (!cursor.atEnd) cursor.expected(teachingPhrases.endOfText);
}

/** The body starts at `begin` or, when that is lost, at the first statement. */
function atBody(cursor: Cursor): boolean {
  cursor.mendKeyword('begin');
  return (
    cursor.atEnd || cursor.at('begin', 'end', 'if', 'while', 'for', 'read', 'write') || cursor.peek().kind === 'as'
  );
}

// declaration = name { "," name } ":" type ";"
function declaration(cursor: Cursor, names: Bindings<Variable>): void {
  const tokens = cursor.names();
  cursor.expect(':', '=');
  const declared = type(cursor);
  cursor.expect(';', ',');
  for (const token of tokens) {
    const { text: name, span } = token;
    const description = `${name}: ${declared}`;
    const earlier = names.declare(token, { name, kind: 'variable', declaration: span, description, type: declared });
    if (earlier && earlier.type !== declared) earlier.type = 'unknown';
  }
}

// type = "integer" | "real" | "boolean"
function type(cursor: Cursor): Type {
  cursor.mendKeyword(...TYPES);
  const found = TYPES.find((each) => cursor.accept(each));
  if (found) return found;
  cursor.lacks(teachingPhrases.type);
  cursor.skipUntil(() => cursor.at(';') || cursor.startsLine || atBody(cursor));
  return 'unknown';
}

function analyse(file: SourceFile): Analysis {
  const cursor = new Cursor(file, lexicon);
  const names = new Bindings<Variable>(cursor.errors.meaning);
  const tree = cursor.run('program', () => program(cursor, names));
  return { tree, diagnostics: cursor.diagnostics(), occurrences: names.occurrences, outline: names.scope.list() };
}

export const model: FrontEnd = { lexicon, analyse, pairs };
