import assert from 'node:assert/strict';
import fc from 'fast-check';
import { finish } from '../../src/ide/language';
import { symbolOf } from '../../src/semantics/annotations';
import type { Node } from '../../src/syntax/tree';
import { forEachChild, rootsOf } from '../../src/syntax/walk';
import { endOf, startOf } from '../../src/text/span';
import { runs, TestProject } from '../support';

const STOCK = `unit stock;
{$mode objfpc}{$H+}
interface
uses tools;
const
  Most = 9;
  Old = 1 deprecated;
type
  PCrate = ^TCrate;
  TBin = class;
  TCrate = record Weight: Integer end;
  ISealed = interface procedure Seal; end;
  TItem = class(TInterfacedObject)
  private
    FCount: Integer;
    FSpare: Integer;
  public
    procedure Draw; virtual; abstract;
    procedure Take(Amount: Integer);
    property Count: Integer read FCount;
  end;
  TBin = class(TItem, ISealed)
    Lid: Boolean;
    procedure Fill(Level: Integer);
  end;
var
  Total: Integer;
procedure Put(N: Integer);
implementation
var Hidden: Integer;
type TTag = class
    Mark: Byte;
    procedure Tie;
  end;
procedure Later; forward;
procedure TItem.Take(Amount: Integer); begin Dec(FCount, Amount) end;
function Twice(N: Integer): Integer; overload; begin Result := 2 * N end;
function Twice(S: string): string; overload; begin Result := S + S end;
{$ifndef never}
procedure TBin.Fill(Level: Integer); begin Lid := Level > Most; Extra := 1 end;
procedure Idle(Unused: Byte); begin Later end;
procedure Rest; begin Sleep end;
{$endif}
procedure Put(N: Integer); begin Hidden := Twice(N) + Bonus; TItem.Create.Take(Hidden) end;
procedure Later; begin end;
initialization Novel
end.`;

const MAIN = `program main;
{$mode objfpc}
uses stock;
var Bin: TBin;
begin Bin := TBin.Create; Bin.Extra := Bonus; Put(Total) end.`;

const NAMES = ['stock.pas', 'main.pas'];

function start(stock: string) {
  const files: Record<string, string> = {
    'main.pas': MAIN,
    'stock.pas': stock,
    'tools.pas': 'unit tools; interface implementation end.',
  };
  const project = new TestProject(MAIN, { files });
  for (const name of NAMES) project.open(name, files[name]);
  return project;
}

/** Each node of the unit with its place, and where the symbol that it is bound to is declared. */
function bindingsOf(project: TestProject) {
  const module = project.module('stock.pas');
  finish(module.check());
  const lines: string[] = [];
  const visit = (node: Node) => {
    const name = node.kind === 'name' ? symbolOf(node)?.name : undefined;
    lines.push(`${node.kind} ${startOf(node)}-${endOf(node)} ${name && startOf(name)}`);
    forEachChild(node, visit);
  };
  rootsOf(module.syntax.head(), module.syntax.tail()).forEach(visit);
  return lines;
}

const analysisOf = (project: TestProject) => [NAMES.map((name) => project.diagnostics(name)), bindingsOf(project)];

function edit(project: TestProject, from: number, to: number, text: string) {
  const file = project.file('stock.pas');
  project.workspace.edit(file, from, to, text);
  assert.deepEqual(analysisOf(project), analysisOf(start(file.text)), file.text);
}

/** Whether the declarations stay the same objects when a text is put before another. */
function isAmendedBy(text: string, before: string) {
  const project = start(STOCK);
  analysisOf(project);
  const tail = project.module('stock.pas').tail();
  const offset = project.file('stock.pas').text.indexOf(before);
  edit(project, offset, offset, text);
  edit(project, offset, offset + text.length, '');
  return project.module('stock.pas').tail() === tail;
}

/** Types declarations of these shapes, with a name for N and a type for T, on new lines of a part of the unit. */
function agreesWhileTyping(shapes: string[], partOf: (text: string) => number[]) {
  const names =
    'Extra Bonus Novel Lid Seal Draw Level Hidden Total TCrate tools Put Free Integer Tie Sleep Twice Later';
  const typing = fc.record({
    line: fc.noBias(fc.nat(999)),
    name: fc.constantFrom(...names.split(' ')),
    type: fc.constantFrom('Byte', 'TBin', 'Missing', 'Novel', '^TCrate', '(Red, Bonus)', 'array[0..Old] of TItem'),
    shape: fc.constantFrom(...shapes),
    step: fc.constantFrom(1, 4, 99),
    stays: fc.boolean(),
  });
  return fc.property(fc.array(typing, { minLength: 1, maxLength: 4 }), (typings) => {
    const project = start(STOCK);
    analysisOf(project);
    for (const { line, name, type, shape, step, stays } of typings) {
      const source = project.file('stock.pas').text;
      const [from, to] = partOf(source);
      const ends = [...source.slice(from, to).matchAll(/\n/g)];
      const at = from + ends[Math.floor((ends.length * line) / 1000)].index;
      const text = `\n    ${shape.replace(/\bN\b/g, name).replace(/\bT\b/g, type)}`;
      for (let typed = 0; typed < text.length; typed += step)
        edit(project, at + typed, at + typed, text.slice(typed, typed + step));
      if (!stays) edit(project, at, at + text.length, '');
    }
  });
}

describe('a declaration that comes and goes in an interface', () => {
  it('leaves the others as they are, though bodies use it', () => {
    assert.ok(isAmendedBy('Bonus = Most + 1;\n  ', 'Old ='));
    assert.ok(isAmendedBy('Early = Total;\n  ', 'Old ='));
    assert.ok(isAmendedBy('TLid = class procedure Open; end;\n  ', 'ISealed ='));
    assert.ok(isAmendedBy('function Sum(A: Missing): Byte;\n', 'implementation'));
  });

  it("leaves the class's other members as they are", () => {
    assert.ok(isAmendedBy('Extra: Byte;\n    ', 'FSpare'));
    assert.ok(isAmendedBy('property Spare: Integer read FSpare;\n    ', 'property Count'));
    assert.ok(isAmendedBy('procedure Empty(All: Boolean);\n    ', 'procedure Fill'));
  });

  it('has them all read again when one of them has to do with it', () => {
    assert.ok(!isAmendedBy('Boolean = 1;\n  ', 'Old ='));
    assert.ok(!isAmendedBy('Hidden: Byte;\n  ', 'Total:'));
    assert.ok(!isAmendedBy('Lid: Byte;\n    ', 'FSpare'));
    assert.ok(!isAmendedBy('procedure Seal;\n    ', 'procedure Take'));
  });

  it('is in the tree before a feature takes that, so its nodes are those that get the symbols', () => {
    const project = start(STOCK);
    analysisOf(project);
    project.replace('FSpare: Integer;', 'FSpare: Integer; Extra: Byte;', 'stock.pas');
    const module = project.module('stock.pas');
    const items = module.syntax.head().declarations.flatMap((each) => (each.kind === 'section' ? each.items : []));
    module.checkDeclarations();
    assert.ok(items.every((item) => item.kind !== 'type' || symbolOf(item.name)));
  });

  it('overturns the warnings of a body, though they were not asked for at the last keys', () => {
    const project = start(STOCK.replace('Dec(FCount, Amount)', 'Dec(FCount, Amount div MaxInt)'));
    analysisOf(project);
    project.replace('Weight: Integer', 'Weight: Byte', 'stock.pas');
    finish(project.module('stock.pas').findErrors());
    const offset = project.file('stock.pas').text.indexOf('Old =');
    edit(project, offset, offset, 'MaxInt = 1 deprecated;\n  ');
  });

  it('leaves a forward class without its declaration', () => {
    const whole = 'TLate = class end;\n  ';
    const project = start(STOCK.replace('ISealed =', `TLate = class;\n  ${whole}ISealed =`));
    analysisOf(project);
    const offset = project.file('stock.pas').text.indexOf(whole);
    edit(project, offset, offset + whole.length, '');
  });

  it('property: gives the diagnostics and the bindings of a fresh analysis at each key', () => {
    const shapes = [
      ...['N: T;', 'N, Other: T;', 'N = T;', 'N = Most;', 'var N: T;', 'type N = T;', 'const N = Old;', 'private'],
      ...['procedure N;', 'function N(Count: T): T;', 'procedure N; override;', 'procedure N; message 1;'],
      ...['property N: Integer read FSpare;', 'N = class(T) private Own: Byte; procedure Go; end;', '{N}', '{$H-}'],
    ];
    fc.assert(
      agreesWhileTyping(shapes, (text) => [text.indexOf('uses'), text.indexOf('implementation')]),
      runs(6),
    );
  });
});

describe('a declaration that comes and goes in an implementation', () => {
  it('leaves the others as they are, though bodies use it', () => {
    assert.ok(isAmendedBy('const Bonus = 1;\n', 'procedure Put(N: Integer); begin'));
    assert.ok(isAmendedBy('procedure Sleep; begin Hidden := Missing end;\n', 'procedure Idle'));
    assert.ok(isAmendedBy('procedure Novel; begin end;\n', 'initialization'));
    assert.ok(isAmendedBy('Extra: Byte;\n    ', 'Mark:'));
  });

  it('may be the body that a method lacks, or change the header of one', () => {
    assert.ok(isAmendedBy('procedure TTag.Tie; begin Mark := 0 end;\n', 'procedure Idle'));
    assert.ok(isAmendedBy('; More: Byte', '); begin Lid'));
  });

  it('has them all read again when it competes with another for a routine or a name', () => {
    assert.ok(!isAmendedBy('procedure TBin.Fill; begin end;\n', 'procedure TItem.Take'));
    assert.ok(!isAmendedBy('procedure Later; begin end;\n', 'procedure Idle'));
    assert.ok(!isAmendedBy('var Total: Byte;\n', 'procedure Idle'));
    assert.ok(!isAmendedBy('procedure TTag.Tie; begin end;\n', 'var Hidden'));
  });

  it('leaves no old symbol in a body whose header has changed', () => {
    const project = start(STOCK.replace('Dec(FCount, Amount)', 'inherited Free'));
    analysisOf(project);
    const offset = project.file('stock.pas').text.indexOf('TItem.Take');
    edit(project, offset, offset + 'TItem.'.length, 'New');
  });

  it('leaves a body that is passed over in the conditional that has come around it', () => {
    const project = start(STOCK.replace('{$ifndef never}', '').replace('{$endif}', '{$ifdef never}{$endif}'));
    analysisOf(project);
    const at = (text: string) => project.file('stock.pas').text.indexOf(text);
    edit(project, at('{$ifdef never}'), at('{$endif}'), '');
    edit(project, at('procedure Later'), at('procedure Later'), '{$ifndef never}\n');
    edit(project, at('Lid := '), at('Lid := '), '{$endif}');
  });

  it('property: gives the diagnostics and the bindings of a fresh analysis at each key', () => {
    const shapes = [
      ...['N: T;', 'var N: T;', 'type N = T;', 'const N = Old;', '{N}', '{$H-}', '{$ifdef N}', '{$endif}', 'uses N;'],
      ...['procedure N;', 'procedure N; forward;', "procedure N; external 'x';", 'type N = class procedure Tie; end;'],
      ...['function N(Count: T): T;\nbegin Idle(Old) end;', 'procedure N(A: T); overload; begin end;'],
      ...['procedure TBin.N; begin Lid := N end;', 'procedure TTag.N; begin end;', 'procedure N.Tie; begin end;'],
    ];
    fc.assert(
      agreesWhileTyping(shapes, (text) => [text.indexOf('implementation'), text.length]),
      runs(6),
    );
  });
});
