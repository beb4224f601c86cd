import assert from 'node:assert/strict';
import type { ParsedModule } from '../../src/syntax/parsed-module';
import { SourceFile } from '../../src/text/source-file';
import { textOf } from '../../src/text/span';
import { generatedUnit } from '../support/generated-unit';
import { diagnosticsOf, moduleOf, nodesOf, slotsOf } from './parsing';
import { INCLUDE, UNIT } from './samples';

function open(text = generatedUnit(200), include = new SourceFile('part.inc', INCLUDE)) {
  const module = moduleOf([new SourceFile('main.pas', text), include]);
  module.tail();
  return module;
}

/** Types one key at a time before `anchor`, and returns the scopes of the edits. */
function type(module: ParsedModule, anchor: string, text: string) {
  const { file } = module;
  const offset = file.text.indexOf(anchor);
  const scopes = Array.from(text, (key, index) => {
    const { scope } = module.applyEdit(file, file.replace(offset + index, offset + index, key));
    module.tail();
    return scope;
  });
  return [...new Set(scopes)];
}

const bodiesOf = (module: ParsedModule) => slotsOf(module).map((slot) => slot.current);

describe('incremental parsing', () => {
  it('parses only the edited body, however broken it is on the way', () => {
    const module = open();
    const before = bodiesOf(module);
    const typed = "if (label1 = 'a') and typed[1] then begin\n    Write(1);\n  end;\n  { note } ";
    assert.deepEqual(type(module, 'Result := 0', typed), ['body']);
    assert.deepEqual(diagnosticsOf(module), []);
    assert.equal(bodiesOf(module).filter((body, index) => body !== before[index]).length, 1);
  });

  it('moves the spans after an edit', () => {
    const module = open();
    const last = bodiesOf(module).at(-1);
    assert.ok(last);
    const text = textOf(last);
    type(module, 'Result := 0', 'a;\n');
    assert.equal(textOf(last), text);
  });

  it('keeps the head and the other bodies after an edit between routines', () => {
    const module = open();
    const [head, before] = [module.head(), bodiesOf(module)];
    assert.deepEqual(type(module, 'function TShape1.Perimeter', 'var a: T;\n'), ['tail']);
    assert.equal(module.head(), head);
    assert.deepEqual(bodiesOf(module).filter((body) => !before.includes(body)).length, 2);
  });

  it('keeps the headers too, away from the edit, where edits are expected', () => {
    const module = moduleOf([new SourceFile('main.pas', generatedUnit(400))]);
    module.expectEdits();
    const before = module.tail().declarations;
    type(module, 'function TShape2.Perimeter', 'var a: T;\n');
    const kept = module.tail().declarations.filter((node) => before.includes(node));
    assert.ok(kept.length >= before.length - 4, `${kept.length} of ${before.length}`);
  });

  it('reads the tail again when its first line is deleted from the end of the line above', () => {
    const module = open('unit u; interface implementation\nvar a: Byte;\nvar b: Byte;\nend.');
    const offset = module.file.text.indexOf('\nvar a');
    module.applyEdit(module.file, module.file.replace(offset, module.file.text.indexOf('\nvar b'), ''));
    assert.deepEqual(module.tail().declarations.map(textOf), ['var b: Byte;']);
  });

  it('keeps the bodies after an edit in the interface, unless it changes how they read', () => {
    const module = open();
    const before = bodiesOf(module);
    assert.deepEqual(type(module, 'Limit = ', 'A = 1; '), ['head']);
    assert.ok(bodiesOf(module).every((body) => before.includes(body)));
    type(module, 'Limit = ', '{$define TRACE}');
    assert.deepEqual(module.inactiveSpans(), []);
  });

  it('keeps the whole tail while a declaration is typed in the interface', () => {
    const module = open();
    const tail = module.tail();
    type(module, 'implementation', 'var Added: Byte;\n');
    assert.equal(module.tail(), tail);
    assert.equal(tail.keyword && textOf(tail.keyword), 'implementation');
  });

  it('keeps the declarations of the interface that are not next to an edit', () => {
    const module = open(generatedUnit(600));
    const typesOf = () => nodesOf(module).filter(({ kind }) => kind === 'type');
    type(module, 'TShape3 = ', ' ');
    const before = typesOf();
    type(module, 'TShape3 = ', 'TAdded = (one, two);\n  ');
    assert.deepEqual(diagnosticsOf(module), []);
    assert.ok(before.length > 10);
    assert.ok(typesOf().filter((node) => !before.includes(node)).length <= 4);
  });

  it('mends a slip as a fresh parse does, though that takes the declarations that were passed over', () => {
    const text = 'unit u; {$mode objfpc} interface type A = Byte; B = A; C = B; Classy = C; D = A; implementation end.';
    const module = moduleOf([new SourceFile('main.pas', text)]);
    module.expectEdits();
    module.tail();
    const offset = text.indexOf('y = C');
    module.applyEdit(module.file, module.file.replace(offset, offset + 1, ''));
    const codes = diagnosticsOf(module).map(({ message }) => message.code);
    assert.deepEqual(codes, ['reserved-word']);
  });

  it('parses the tail again when an edit in a body reaches past it', () => {
    const module = open();
    const offset = module.file.text.indexOf('Result := 0');
    assert.equal(module.applyEdit(module.file, module.file.replace(offset, offset, '{$R+}')).scope, 'tail');
    assert.equal(bodiesOf(module).at(-1)?.origin.switches.rangeChecks, true);
  });

  it('follows an edit of a file whose tokens another module has freed', () => {
    const module = open();
    const other = moduleOf([module.file]);
    other.tail();
    other.release();
    assert.deepEqual(type(module, 'Result := 0', ')'), ['head']);
    assert.equal(diagnosticsOf(module).length, 1);
  });

  it('parses one body of an include in each module that shares it', () => {
    const include = new SourceFile('part.inc', INCLUDE);
    const modules = [open(UNIT, include), open(UNIT, include)];
    const offset = INCLUDE.indexOf('Hook');
    const change = include.replace(offset, offset, '(');
    for (const module of modules) {
      assert.equal(module.applyEdit(include, change).scope, 'body');
      assert.equal(diagnosticsOf(module).length, 1);
    }
  });
});
