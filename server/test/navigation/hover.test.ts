import assert from 'node:assert/strict';
import { commentMarkdown } from '../../src/ide/comment-markdown';
import { TestClient } from '../support';

async function hovers(source: string, locale?: string) {
  const client = await TestClient.start(source, { locale });
  const shown: Record<string, { code: string; text: string } | undefined> = {};
  for (const { name } of client.marks.filter(({ kind }) => kind === 'cursor')) {
    const value = (await client.request('textDocument/hover', client.at(name)))?.contents.value;
    const [, code, text] = /^```pascal\n([^]*?)\n```\s*([^]*)$/.exec(value) ?? [];
    shown[name] = value && { code, text };
  }
  return shown;
}

const mapValues = async (source: string, part: 'code' | 'text') =>
  Object.fromEntries(Object.entries(await hovers(source)).map(([name, hover]) => [name, hover?.[part]]));

describe('hover', () => {
  it('shows declarations with their types as written', async () => {
    const source = `{$mode objfpc}
      type TCount = Integer; TColor = (Red, <|green|>Green);
        <|point|>TPoint = record X, Y: TCount end;
        TBase = class
          FItems: array of { names } string;
          property Items[I: Integer]: string read FItems; default;
          class function Make(const A, B: TCount; C: Char = 'x'): TBase; virtual; abstract;
        end;
        <|child|>TChild = class(TBase) published property <|again|>Items; end;
      const <|area|>Area = 6 * 7; <|limit|>Limit: TCount = 3;
      function Twice(var N: TCount): TCount; begin <|result|>Result := 2 * <|n|>N end;
      var C: TChild;
      begin C.<|make|>Make(1, 2); <|c|>C.<|field|>FItems := nil; <|keyword|>if True then end.`;
    assert.deepEqual(await mapValues(source, 'code'), {
      green: 'const Green: TColor = 1',
      point: 'type TPoint = record\n  X: TCount;\n  Y: TCount;\nend',
      child: 'type TChild = class(TBase)',
      again: 'property TChild.Items[I: Integer]: string read FItems; default',
      area: 'const Area = 6 * 7 // 42',
      limit: 'const Limit: TCount = 3',
      result: 'var Result: TCount',
      n: 'var N: TCount',
      make: "class function TBase.Make(const A, B: TCount; C: Char = 'x'): TBase; virtual; abstract",
      c: 'var C: TChild',
      field: 'TBase.FItems: array of string',
      keyword: undefined,
    });
  });

  it('shows the chosen overload, an operator, and the real types of a specialisation', async () => {
    const source = `{$mode delphi}
      type TBox<T> = class Items: array of T; function Get(Default: T): T; virtual; abstract; end;
        TVec = record class operator Add(A, B: TVec): TVec; end;
      class operator TVec.Add(A, B: TVec): TVec; begin end;
      procedure Show(I: Integer); overload; begin end;
      procedure Show(C: Char); overload; begin end;
      var B: TBox<Char>; V: TVec;
      begin <|show|>Show(B.<|get|>Get(B.<|items|>Items[0])); V := V <|plus|>+ V end.`;
    assert.deepEqual(await mapValues(source, 'code'), {
      show: 'procedure Show(C: Char); overload',
      get: 'function TBox<Char>.Get(Default: Char): Char; virtual; abstract',
      items: 'TBox<Char>.Items: array of Char',
      plus: 'class operator TVec.Add(A, B: TVec): TVec',
    });
    assert.deepEqual(await mapValues(source, 'text'), { show: '', get: '`T = Char`', items: '`T = Char`', plus: '' });
  });

  it('tells of built-ins, units and includes', async () => {
    const { inc, byte, string, unit, routine, include } = await hovers(
      `uses <|unit|>Tools; var B: <|byte|>Byte; S: <|string|>string; {$I <|include|>more.inc} begin <|inc|>Inc(B); <|routine|>Run end.
      //- more.inc
      //- tools.pas
      { Small things. }
      unit Tools; interface procedure Run; implementation procedure Run; begin end; end.`,
      'ru',
    );
    assert.match(inc!.code, /^procedure Inc\(var/);
    assert.match(inc!.text, /[а-я]/);
    assert.equal(byte?.code, 'type Byte = 0..255');
    assert.match(string!.code, /string/i);
    assert.deepEqual(unit, { code: 'unit Tools', text: 'Small things.\n\n`/project/tools.pas`' });
    assert.equal(routine?.text, 'Модуль `Tools`');
    assert.equal(include?.code, '{$I /project/more.inc}');
  });

  it('finds the comment above or beside a declaration, or that of its relative', async () => {
    const source = `unit Main; {$mode objfpc} interface
      // First line,
      // second line.
      var <|above|>A: Integer;
        <|beside|>B: Integer; // Beside B.
        <|none|>C: Integer;
        { Far away. }

        <|apart|>D: Integer;
      type
        { TBase }
        <|marker|>TBase = class
          (* Draws it. *)
          procedure Draw; virtual; abstract;
        end;
        TChild = class(TBase) procedure <|override|>Draw; override; abstract; end;
      { Prints a value. }
      procedure Print(I: Integer);
      procedure <|overload|>Print(C: Char);
      procedure <|body|>Stop;
      implementation
      { Stops at once. }
      procedure Stop; begin end;
      end.`;
    assert.deepEqual(await mapValues(source, 'text'), {
      above: 'First line,\nsecond line.',
      beside: 'Beside B.',
      none: '',
      apart: '',
      marker: '',
      override: 'Draws it.',
      overload: 'Prints a value.',
      body: 'Stops at once.',
    });
  });

  it('takes no code that was commented out for documentation', async () => {
    const source = `unit Main; interface
      // Was slow.
      // procedure Old(A: Integer);
      procedure <|after|>P;
      // Count: Integer;
      // Starts it.
      procedure <|mixed|>Q;
      { function Gone: Boolean;
        begin Gone := True end; }
      procedure <|block|>R;
      // Note: call it so
      // S(1);
      procedure <|example|>S(A: Integer);
      var <|beside|>V: Integer; // W: Real;
      implementation end.`;
    assert.deepEqual(await mapValues(source, 'text'), {
      after: '',
      mixed: 'Starts it.',
      block: '',
      example: 'Note: call it so\nS(1);',
      beside: '',
    });
  });

  it('says which missing thing may declare a name in doubt', async () => {
    const { name } = await hovers('uses Absent; begin <|name|>Launch end.');
    assert.deepEqual(name, { code: 'Launch', text: 'It may come from the unit `Absent`, which was not found.' });
  });

  it("describes a name from Free Pascal's sources as the shipped interface does", async () => {
    const files = {
      '/opt/fp/rtl/inc/x': '',
      '/opt/fp/rtl/linux/system.pp': `unit System; interface
        { Maths }
        function Sqrt(D: Extended): Extended; [internproc: 3];
        implementation end.`,
    };
    const client = await TestClient.start('begin <|>Sqrt(2) end.', { files, settings: { fpcSourcePath: '/opt/fp' } });
    const { contents } = await client.request('textDocument/hover', client.at());
    assert.match(contents.value, /^```pascal\nfunction Sqrt\(D: Extended\): Extended\n```\s+The square root/);
  });

  it("describes PascalABC.NET's library in the user's language alone", async () => {
    const source = '## <|print|>Println(1)';
    const [en, ru] = [await hovers(source), await hovers(source, 'ru')];
    assert.match(en.print!.text, /^[A-Z][^а-я]+$/);
    assert.match(ru.print!.text, /^[А-Я]/);
  });

  it('follows a keystroke, in a body that is half typed', async () => {
    const client = await TestClient.start('var Total: Real; procedure P; begin <|>Total := 1 end; begin end.');
    await client.replace(':= 1', ':= (1 +');
    assert.match((await client.request('textDocument/hover', client.at())).contents.value, /var Total: Real/);
  });
});

describe('comments as Markdown', () => {
  it('keeps the author’s text as text', () => {
    assert.equal(
      commentMarkdown('# a*b [x](http://y) <img> \u001b\n- `c`'),
      '\\# a\\*b \\[x\\](http\\://y) \\<img\\> \ufffd\n\\- \\`c\\`',
    );
    assert.equal(commentMarkdown('@code(a`b) me@home @unknown(x)'), '`` a`b `` me@home @unknown(x)');
  });

  it('reads PasDoc', () => {
    assert.equal(
      commentMarkdown('Adds @bold(two) to @link(TSum).\n@param(A the (first) one)\n@returns @nil or a_b'),
      'Adds **two** to `TSum`.\n\n*@param* `A` — the (first) one\n\n*@returns* — `nil` or a\\_b',
    );
  });

  it('reads XML documentation', () => {
    assert.equal(
      commentMarkdown('<summary>Is <c>a &lt; b</c>, see <see cref="Less"/>?</summary>\n<param name="a">*Left*</param>'),
      'Is `a < b`, see `Less`?\n\n*@param* `a` — \\*Left\\*',
    );
  });
});
