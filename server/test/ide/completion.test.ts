import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { CAPABILITIES, type TestClient } from '../support';
import { labels, labelsAt, listAt, MODERN, offers, start, textWith } from './writing-support';

const SHAPES = `//- shapes.pas
unit Shapes; {$mode objfpc}
interface
type
  TTint = (Red, Green);
  TShape = class
  private
    FHidden: Integer;
  protected
    procedure Changed; virtual;
  public
    Width: Integer;
    Tint: TTint;
    const Sides = 4;
    constructor Create(AWidth: Integer); virtual;
    class function Count: Integer;
    { The room that it takes. }
    function Area(Scale: Double = 1): Double; virtual; abstract;
    procedure Move(X, Y: Integer);
  end;
function MakeShape: TShape;
implementation
var Secret: Integer;
end.`;

const program = (text: string) => `//- main.pas\n{$mode objfpc}{$H+}\nuses Shapes;\n${text}\n${SHAPES}`;
const inBody = (text: string) =>
  program(`var S: TShape; N: Integer; Ok: Boolean; Name: string;\nbegin\n  ${text}\nend.`);
const inMethod = (text: string, prefix = '') =>
  program(`type TBox = class(TShape) Depth: Integer; ${prefix} procedure Move; end;
${prefix} procedure TBox.Move;\nbegin\n  ${text}\nend;\nbegin end.`);
const first = async (source: string, count = 1) => (await labels(source)).slice(0, count);

async function item(client: TestClient, label: string) {
  const found = (await listAt(client)).items.find((candidate) => candidate.label === label);
  assert.ok(found, `${label} is not offered`);
  return found;
}

describe('completion of names', () => {
  it('offers what is declared by the cursor, the nearest first', async () => {
    const source = `var Early: Integer;
procedure Other; var Foreign: Integer; begin end;
function Work(Param: Integer): Integer;
var Local: Integer;
begin
  <|>
end;
var Late: Integer;
begin end.`;
    await offers(source, 'Local Param Result Work Other Early WriteLn Inc -Foreign -Late');
    const found = await labels(source);
    assert.ok(found.indexOf('Local') < found.indexOf('Early') && found.indexOf('Early') < found.indexOf('WriteLn'));
  });

  it('sees the interfaces of used units alone', () => offers(inBody('<|>'), 'MakeShape TShape Red -Secret -Width'));

  it('offers members between a dot and the bracket that the editor has closed', () =>
    offers('var Spot: record Across: Integer end;\nbegin\n  WriteLn(Spot.<|>)\nend.', 'Across -WriteLn'));

  it('offers a hidden name once', async () => {
    const found = await labels('var X: Integer; procedure P(X: Char); begin X<|> end; begin end.');
    assert.equal(found.filter((label) => label === 'X').length, 1);
  });

  it('follows nested routines', async () => {
    const around = (a: string, b: string) =>
      `procedure Outer; var A: Byte;\nprocedure Inner; var B: Byte;\nbegin\n${a}\nend;\nvar C: Byte;\nbegin\n${b}\nend; begin end.`;
    await offers(around('<|>', ''), 'A B Inner -C');
    await offers(around('', '<|>'), 'A C Inner -B');
  });

  it('opens the subjects of `with`, and only inside it', async () => {
    await offers(inBody('with S do <|>'), 'Width Move');
    await offers(inBody('with S do begin N := 1; Move(Wi<|> end'), 'Width');
    await offers(inBody('with S do if Ok then N := Wi<|>'), 'Width');
    await offers(inBody('with S do N := 1; <|>'), 'N -Width');
  });

  it('knows the variables of handlers and inline variables', async () => {
    await offers(inBody('try except on Fault: TShape do <|>\n end'), 'Fault');
    await offers(inBody('try except on Fault: TShape do N := Fault.<|>\n end'), 'Width');
    const delphi = { settings: { dialect: 'delphi' } };
    await offers(
      'begin begin var Gone := 1; end; var Here := 2;\n <|>\n var Later := 3; end.',
      'Here -Gone -Later',
      delphi,
    );
    await offers('begin for var Item := 1 to 2 do <|>\n end.', 'Item', delphi);
    await offers(
      'type TP = reference to procedure(A: Byte); procedure Run(P: TP); begin end;\nbegin Run(procedure(Arg: Byte) begin Ar<|> end) end.',
      'Arg',
      delphi,
    );
  });

  it('offers the members of a method’s class', async () => {
    await offers(inMethod('<|>'), 'Depth Width Changed Self inherited -FHidden');
    await offers(inMethod('<|>', 'class'), 'Count Sides -Depth');
    assert.deepEqual(await first(inMethod('inherited <|>')), ['Move']);
    await offers(inMethod('inherited <|>'), 'Changed -Depth -WriteLn');
  });

  it('offers only types where a type stands', async () => {
    await offers(program('var A: Byte; B: <|>\nbegin end.'), 'TShape Integer string array -A -MakeShape');
    await offers(program('procedure P(A: <|>); begin end; begin end.'), 'TShape -MakeShape -record');
    await offers(program('function F: TS<|>\nbegin end; begin end.'), 'TShape -MakeShape');
    await offers(program('type T = class(<|>) end; begin end.'), 'TShape -MakeShape');
    await offers(
      'type T = class type TOwn = Byte; procedure P(A: TOwn); end;\nprocedure T.P(A: <|>);\nbegin end;',
      'TOwn',
    );
    await offers('type P = ^<|>;\n TLater = Byte; begin end.', 'TLater');
    await offers('procedure P; type TLocal = Byte; var A: <|>\nbegin end; begin end.', 'TLocal');
    await offers('{$mode delphi} type TBox<TItem> = class type TOwn = Byte; var F: <|>\nend; begin end.', 'TItem TOwn');
  });

  it('offers fields and methods as accessors, and labels after `goto`', async () => {
    await offers(
      'type T = class FA: Byte; function GetA: Byte;\nproperty A: Byte read <|>\nend; begin end.',
      'FA GetA -Byte',
    );
    assert.deepEqual(await labels('label Done; var A: Byte; begin goto <|>\n; Done: end.'), ['Done']);
  });

  it('offers nothing for a new name, a comment, a string or a number', async () => {
    for (const text of [
      '{ S.<|> }',
      '// S<|>',
      "Name := 'S.<|>'",
      "Name := 'S<|>",
      'N := 1<|>',
      'N := 1.<|>',
      'asm m<|> end',
    ])
      assert.deepEqual(await labels(inBody(text)), [], text);
    for (const text of ['var A, <|>', 'procedure P(A, <|>', 'type T = (One, <|>', 'program <|>', 'begin end.<|>'])
      assert.deepEqual(await labels(text), [], text);
  });

  it('works in an include, in the middle of a body too', async () => {
    await offers(
      'var Outer: Byte;\n{$I a.inc}\nbegin end.\n//- a.inc\nprocedure P(Own: Byte);\nbegin O<|> end;',
      'Outer Own',
    );
    await offers('procedure P(Own: Byte);\nbegin\n{$I a.inc}\nend; begin end.\n//- a.inc\nOwn := O<|>', 'Own');
    await offers('{$I a.inc}\nbegin O<|> end.\n//- a.inc\nvar Outer: Byte;', 'Outer');
  });

  it('passes over inactive branches', () =>
    offers('var A: Byte;\nbegin\n{$ifdef NO} end; {$endif}\n<|>\nend.', 'A if -procedure'));
});

describe('completion in PascalABC.NET', () => {
  it('has its words and its library', async () => {
    const options = { settings: { dialect: 'pascalabc' } };
    await offers('begin var total := 1; <|> end.', 'foreach loop var total Println', options);
    await offers('##\nvar a := Arr(1, 2);\na.<|>', 'Sum Length', options);
    await offers('begin <|> end.', '-foreach -loop');
  });
});

describe('completion of members', () => {
  it('follows any operand, however unfinished the statement', async () => {
    const texts = [
      'S.<|>',
      'S.<|>\n  N := 1;',
      'if (N > 0) and (MakeShape.<|>',
      'WriteLn(1, TShape(nil).<|>',
      '(S as TShape).<|>',
    ];
    for (const text of [...texts, 'TShape.Create(1).<|>', 'case S.<|>', 'S { why } . <|>'])
      await offers(inBody(text), 'Width Area Free -FHidden -Changed -N -begin');
    await offers(inBody('WriteLn(1, TShape(nil).Wi<|>'), 'Width -Area');
    await offers('type R = record F: Byte end; var A: array[1..2] of ^R; begin A[1]^.<|> end.', 'F');
    await offers('{$mode delphi} type R = record F: Byte end; var P: ^R; begin P.<|> end.', 'F');
    await offers('{$mode tp} type R = record F: Byte end; function G(A: Byte): R; begin G.<|> end; begin end.', 'F');
  });

  it('offers through a type only what needs no instance', () =>
    offers(inBody('TShape.<|>'), 'Create Count Sides ClassName -Width -Move'));

  it('offers the members of enumerations, units and helpers', async () => {
    assert.deepEqual(await labels(inBody('S.Tint := TTint.<|>')), ['Red', 'Green']);
    await offers(inBody('Shapes.<|>'), 'MakeShape TShape -Secret -WriteLn');
    await offers(inBody('System.<|>'), 'WriteLn Sqrt');
    await offers('{$mode delphi} uses SysUtils; var S: string; begin S.<|> end.', 'ToUpper Length');
  });

  it('shows the real types of a specialisation', async () => {
    const client = await start('{$mode delphi} type TBox<T> = class Item: T; end; var B: TBox<Char>; begin B.<|> end.');
    assert.deepEqual((await item(client, 'Item')).labelDetails, { detail: ': Char', description: 'TBox<Char>' });
    await offers('{$mode delphi} type TBox<T> = class end; begin TBox<Char>.<|> end.', 'Create');
  });

  it('offers the fields that a typed constant has yet to give', async () => {
    const types = 'type P = record X, Y: Byte end; L = record From, Till: P end;\n';
    assert.deepEqual(await labels(`${types}const C: P = (X: 1; <|>);\nbegin end.`), ['Y']);
    assert.deepEqual(await labels(`${types}const C: array[1..2] of L = ((From: (<|>\nbegin end.`), ['X', 'Y']);
    await offers(`${types}const One = 1; C: array[1..2] of Byte = (<|>);\nbegin end.`, 'One');
  });

  it('follows edits', async () => {
    const client = await start(inBody('S.<|>'));
    await client.open('shapes.pas');
    await client.replace('Width', 'Breadth', 'shapes.pas');
    assert.ok((await labelsAt(client)).includes('Breadth'));
  });
});

describe('the order of completion', () => {
  it('puts first what fits the expected type', async () => {
    assert.deepEqual(await first(inBody('Ok := <|>')), ['Ok']);
    assert.deepEqual(await first(inBody('if <|>')), ['Ok']);
    assert.deepEqual(await first(inBody('S.Move(1, <|>')), ['N']);
    assert.deepEqual(await first(inBody('if Name = <|>')), ['Name']);
    assert.deepEqual(await first(inBody('S := TShape.<|>')), ['Create']);
    assert.deepEqual(await first(inBody('S := <|>'), 4), ['S', 'TShape', 'MakeShape', 'nil']);
  });

  it('puts first what was used lately, and most of all in a like place', async () => {
    const best = async (body: string) => (await first(`var Sale, Size, Sum: Integer; begin ${body} end.`))[0];
    assert.equal(await best('Sale := 1; Sum := 2; Sum := Sum + 1; WriteLn(S<|>)'), 'Sum');
    assert.equal(await best('Inc(Size); Sum := 2; Sale := Sum; Inc(S<|>)'), 'Size');
  });

  it('puts first the members of an expected enumeration', async () => {
    for (const text of ['S.Tint := <|>', 'case S.Tint of <|>', 'if S.Tint in [<|>', 'if S.Tint <> <|>'])
      assert.deepEqual(await first(inBody(text), 2), ['Red', 'Green'], text);
  });

  it('knows the members of an enumeration that another unit passes on', async () => {
    const source = `uses Middle; var Near: Byte; T: TTint; begin T := <|> end.
      //- middle.pas
      unit Middle; interface uses Shapes; type TTint = Shapes.TTint; const Green = Shapes.Green; implementation end.
      ${SHAPES}`;
    assert.deepEqual(await first(source), ['Green']);
  });

  it('puts last, after an instance, what is meant for its type', async () => {
    const found = await labels(inBody('S.<|>'));
    for (const name of ['Create', 'Count', 'Sides', 'Destroy'])
      assert.ok(found.indexOf(name) > found.indexOf('Free'), name);
  });

  it('puts first the classes that can be raised, caught or tested for', async () => {
    const declared = `{$mode objfpc} uses SysUtils;
      type EKind = (One); EBase = class end; ELeaf = class(EBase) end; EMine = class(Exception) end; var B: EBase;`;
    const after = (text: string, count: number) => first(`${declared} begin ${text} end.`, count);
    assert.deepEqual(await after('raise E<|>', 1), ['EMine']);
    assert.deepEqual(await after('try except on X: E<|> end', 1), ['EMine']);
    for (const word of ['is', 'as']) assert.deepEqual(await after(`if B ${word} E<|>`, 2), ['EBase', 'ELeaf']);
  });

  it('puts the everyday standard names before their rare neighbours', async () =>
    assert.deepEqual(await first('var N: int<|>'), ['Integer']));

  it('filters a long list and marks it incomplete', async () => {
    const names = Array.from({ length: 900 }, (_, index) => `Item${index}`).join(', ');
    const list = await listAt(
      await start(`type R = record ${names}, Other, MyOther: Byte end; var V: R; begin V.Ot<|> end.`),
    );
    assert.deepEqual([list.isIncomplete, list.items.map(({ label }) => label)], [true, ['Other', 'MyOther']]);
    assert.equal((await listAt(await start(inBody('S.<|>')))).isIncomplete, false);
  });
});

describe('completion of keywords', () => {
  it('offers those that the statement allows', async () => {
    await offers(inBody('<|>'), 'if while begin end try -then -procedure -until -inherited');
    await offers(inBody('if Ok <|>'), 'then and -do -begin -N');
    await offers(inBody('Ok := Ok\n<|>'), 'and while N');
    await offers(inBody('for N := 1 <|>'), 'to downto -do');
    await offers(inBody('for N := 1 to 2 <|>'), 'do -to');
    await offers(inBody('case N <|>'), 'of -then');
    await offers(inBody('if Ok then begin end <|>'), 'else');
    await offers(inBody('repeat N := 1; <|>'), 'until -end');
    await offers(inBody('try N := 1; <|>'), 'except finally -end');
    await offers(inBody('N := <|>'), 'not nil -if -begin');
  });

  it('offers those that the declarations allow', async () => {
    await offers('<|>', 'program unit uses var begin');
    await offers('unit U;\n<|>', 'interface -begin');
    await offers('unit U; interface\n<|>\nimplementation end.', 'uses type implementation -begin');
    await offers(
      'unit U; interface implementation\nprocedure P; begin end;\n<|>\nend.',
      'initialization procedure -uses',
    );
    await offers('procedure P;\n<|>\nbegin end; begin end.', 'var begin -uses');
    await offers('type T = class\n<|>\nend; begin end.', 'private property procedure constructor -begin');
    await offers('type T = <|>', 'class record array');
    await offers('type T = array[1..2] <|>', 'of -Byte');
    await offers('procedure P(<|>', 'const var');
    await offers('type T = class property A: Byte read F <|>', 'write default -read');
  });

  it('keeps to the mode, and to the case being typed', async () => {
    await offers('{$mode tp} begin <|> end.', 'if -try -raise');
    await offers('BEGIN WHI<|> END.', 'WHILE');
  });

  it('offers routine directives', async () => {
    await offers('type T = class procedure P; <|>\nend;', 'virtual override overload -forward -private');
    await offers('type T = class procedure P; virtual; <|>\nend;', 'abstract');
    await offers('procedure P; <|>\nbegin end; begin end.', 'forward inline cdecl -virtual');
  });

  it('offers compiler directives and their settings', async () => {
    await offers('{$<|>}', 'mode ifdef include');
    await offers('{$mode <|>}', 'objfpc delphi -ifdef');
    await offers('{$modeswitch adv<|>', 'advancedrecords');
    await offers('{$define Mine} {$ifdef <|>} {$endif}', 'Mine FPC');
  });
});

describe('completion of headers', () => {
  const inClass = (text: string) =>
    program(`type TBox = class(TShape)\n  procedure Changed; override;\n  ${text}\nend;\nbegin end.`);

  it('offers the methods that are left to override', async () => {
    await offers(inClass('<|>'), 'Area Create Destroy -Changed -Move');
    await offers(inClass('function <|>'), 'Area -Create');
    for (const text of ['Ar<|>', 'function Ar<|>']) {
      const client = await start(inClass(text));
      assert.match(
        textWith(client, await item(client, 'Area')),
        /\n {2}function Area\(Scale: Double = 1\): Double; override;\n/,
      );
    }
  });

  it('offers the routines that have no body', async () => {
    const unit = (text: string) =>
      `unit U; interface\ntype T = class procedure Go(A: Byte = 1); end;\nimplementation\n${text}\nend.`;
    assert.deepEqual(await labels(unit('procedure <|>')), ['T.Go']);
    const client = await start(unit('procedure T.<|>'));
    assert.match(
      textWith(client, await item(client, 'Go')),
      /procedure T\.Go\(A: Byte\);\nbegin\n {2}\$0\nend;\nend\./,
    );
  });
});

describe('completion of units', () => {
  it('offers those that are not yet used', async () => {
    await offers(`//- main.pas\nuses Math, <|>;\nbegin end.\n${SHAPES}`, 'shapes SysUtils -Math -main -system');
    const client = await start('uses Generics.Col<|>');
    assert.equal(textWith(client, await item(client, 'Generics.Collections')), 'uses Generics.Collections');
  });

  it('adds the unit of a name, once the index has it', async () => {
    const client = await start(`//- main.pas\nprogram P;\nuses Math;\nbegin MakeS<|> end.\n${SHAPES}`);
    const before = await listAt(client);
    assert.deepEqual([before.isIncomplete, before.items], [true, []]);
    while (!(await labelsAt(client)).includes('MakeShape')) await sleep(10);
    assert.equal(
      textWith(client, await item(client, 'MakeShape')),
      'program P;\nuses Math, Shapes;\nbegin MakeShape end.\n',
    );
    await client.open('shapes.pas');
    await client.replace('MakeShape', 'MakeSquare', 'shapes.pas');
    while (!(await labelsAt(client)).includes('MakeSquare')) await sleep(10);
    assert.ok(!(await labelsAt(client)).includes('MakeShape'));
  });
});

describe('completion and the client', () => {
  it('gives documentation only when an item is resolved', async () => {
    const client = await start(inBody('S.<|>'));
    const area = await item(client, 'Area');
    assert.equal(area.documentation, undefined);
    const { documentation } = await client.request('completionItem/resolve', area);
    assert.match(documentation.value, /```pascal\nfunction TShape\.Area.*The room that it takes/s);
    const russian = await start('begin Leng<|> end.', { locale: 'ru' });
    assert.match(
      (await russian.request('completionItem/resolve', await item(russian, 'Length'))).documentation.value,
      /Число/,
    );
  });

  it('adds the brackets of a call that needs them', async () => {
    const inserted = async (text: string, label: string) =>
      (await item(await start(inBody(text)), label)).textEdit?.newText;
    assert.equal(await inserted('S.<|>', 'Move'), 'Move($0)');
    assert.equal(await inserted('S.<|>', 'Area'), 'Area');
    assert.equal(await inserted('S.Mo<|>(1, 2)', 'Move'), 'Move');
    assert.equal(await inserted('WriteLn(@S.<|>', 'Move'), 'Move');
  });

  it('adds the `@` of a routine that is passed, where the mode needs it', async () => {
    for (const [mode, typed, wanted] of [
      ['objfpc', '', ':= @Beep end'],
      ['objfpc', '@', ':= @Beep end'],
      ['delphi', '', ':= Beep end'],
    ]) {
      const client = await start(
        `{$mode ${mode}} var V: procedure; procedure Beep; begin end; begin V := ${typed}Be<|> end.`,
      );
      assert.ok(textWith(client, await item(client, 'Beep')).includes(wanted), mode + typed);
    }
  });

  it('gives a plain client no snippets, label details or Markdown', async () => {
    const client = await start(inBody('S.<|>'), { capabilities: CAPABILITIES });
    const move = await client.request('completionItem/resolve', await item(client, 'Move'));
    assert.deepEqual(
      [move.textEdit.newText, move.insertTextFormat, move.labelDetails, move.detail, move.documentation.kind],
      ['Move', undefined, undefined, 'Move(X, Y: Integer) — TShape', 'plaintext'],
    );
  });

  it('shares one range among the items for a client that can', async () => {
    const completion = {
      completionItem: { insertReplaceSupport: true },
      completionList: { itemDefaults: ['editRange'] },
    };
    const capabilities = { ...MODERN, textDocument: { completion } };
    const { itemDefaults, items } = await listAt(await start('begin Wri<|>te end.', { capabilities }));
    const range = (end: number) => ({ start: { line: 0, character: 6 }, end: { line: 0, character: end } });
    assert.deepEqual(
      [itemDefaults?.editRange, items[0].textEdit],
      [{ insert: range(9), replace: range(11) }, undefined],
    );
  });
});
