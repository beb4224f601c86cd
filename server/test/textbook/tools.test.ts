import assert from 'node:assert/strict';
import { runCli, TestClient } from '../support';

const PROJECT = {
  'main.pas': `program Main;
uses Maths;
var n: Integer;
procedure Spare; begin end;
begin
  n := Fact(3);
  WriteLn(IsEven(n), Fact(n))
end.`,
  'maths.pas': `unit Maths;
interface
function Fact(n: Integer): Integer;
function IsEven(k: Integer): Boolean;
implementation
function Fact(n: Integer): Integer;
begin Fact := 1; if n > 1 then Fact := n * Fact(n - 1) end;
function IsOdd(k: Integer): Boolean; begin IsOdd := (k > 0) and IsEven(k - 1) end;
function IsEven(k: Integer): Boolean; begin IsEven := (k = Fact(0) - 1) or IsOdd(k - 1) end;
end.`,
};

const rowsOf = (text: string) =>
  text
    .trimEnd()
    .split('\n')
    .map((row) => row.replace(/ +/g, ' '));

describe('check --format listing', () => {
  it('numbers the lines and the errors, and gives the total', async () => {
    const { out, exitCode } = await runCli(['check', '--format', 'listing', 'a.kiss'], {
      'a.kiss': 'a = 1 ? + (2\n\tb = *3\nEND\n',
    });
    assert.equal(
      out,
      `     1  a = 1 ? + (2
**01**        ^ illegal-character: The language has no character \`?\`
**02**             ^ missing-token: Expected \`)\` after \`2\`
     2  \tb = *3
**03**  \t    ^ unexpected-token: Expected an expression, found \`*\`
     3  END

Errors: 3
`,
    );
    assert.equal(exitCode, 1);
  });

  it('keeps control characters from the terminal', async () => {
    const { out } = await runCli(['check', '--format', 'listing', 'a.kiss'], { 'a.kiss': '\x1b END' });
    assert.ok(out.includes('\ufffd END') && !out.includes('\x1b'));
  });
});

describe('tokens and tree', () => {
  it("print Pascal's tokens, whatever its syntax", async () => {
    const { out, exitCode } = await runCli(['tokens', 'a.pas'], { 'a.pas': "Begin {c} x:=1.5\n'a' 7" });
    assert.deepEqual(rowsOf(out), [
      '1:1 keyword Begin',
      '1:11 name x',
      '1:12 symbol :=',
      '1:14 real 1.5',
      "2:1 string 'a'",
      '2:5 integer 7',
    ]);
    assert.equal(exitCode, 0);
  });

  it('report a lexical error with its place', async () => {
    const { err, exitCode } = await runCli(['tokens', 'a.pas'], { 'a.pas': 'begin ? end.' });
    assert.match(err, /^a\.pas:1:7: error: .*\[illegal-character]/);
    assert.equal(exitCode, 1);
  });

  it('print trees that show precedence', async () => {
    const labels = async (name: string, text: string) =>
      (await runCli(['tree', name], { [name]: text })).out.replace(/ +\d+:\d+$/gm, '');
    assert.match(
      await labels('a.pas', 'begin x := 1 + 2 * y end.'),
      /^( +)operator \+\n\1 {2}chain\n\1 {4}integer 2\n\1 {4}operator \*/m,
    );
    assert.match(await labels('a.kiss', 'x = 1 + 2 * y END'), /^( +)number 1\n\1\+\n\1term\n\1 {2}number 2/m);
  });

  it('refuse wrong use', async () => {
    for (const args of [
      ['tokens'],
      ['tree', 'absent.pas'],
      ['tree', 'main.pas', 'maths.pas'],
      ['calls', '--format', 'svg', 'main.pas'],
    ]) {
      assert.equal((await runCli(args, PROJECT)).exitCode, 2);
    }
  });
});

describe('xref', () => {
  it('follows bindings across units', async () => {
    const rows = rowsOf((await runCli(['xref', '.'], PROJECT)).out);
    assert.deepEqual(
      rows.filter((row) => /^(Fact|n|Spare|WriteLn) /i.test(row)),
      [
        'Fact routine maths.pas:3 main.pas:6 7 maths.pas:6 7 9',
        'n variable main.pas:3 main.pas:6 7',
        'n parameter maths.pas:3 maths.pas:6 7',
        'Spare routine main.pas:4',
        'WriteLn routine - main.pas:7',
      ],
    );
  });

  it('works in a teaching language', async () => {
    const { out } = await runCli(['xref', 'a.kiss'], { 'a.kiss': 'b = a\nA = b + b\nEND' });
    assert.deepEqual(rowsOf(out), [
      'name kind declared used',
      'a variable a.kiss:2 a.kiss:1',
      'b variable a.kiss:1 a.kiss:2',
    ]);
  });
});

describe('calls', () => {
  it('prints the tree across units, with recursion marked', async () => {
    assert.equal(
      (await runCli(['calls', 'main.pas'], PROJECT)).out,
      `Main  main.pas:5
  Maths.Fact  maths.pas:3
    Maths.Fact  maths.pas:3  (recursion)
  Maths.IsEven  maths.pas:4
    Maths.Fact  maths.pas:3  (see above)
    Maths.IsOdd  maths.pas:8
      Maths.IsEven  maths.pas:4  (recursion)
Spare  main.pas:4
`,
    );
  });

  it('draws it for Mermaid and for Graphviz', async () => {
    const files = { 'a.pas': 'program A; procedure P; begin P end; begin P end.' };
    const drawn = async (format: string) => (await runCli(['calls', '--format', format, 'a.pas'], files)).out;
    assert.equal(await drawn('mermaid'), 'flowchart TD\n  n0["A"]\n  n1["P"]\n  n0 --> n1\n  n1 -. recursion .-> n1\n');
    assert.equal(
      await drawn('dot'),
      'digraph calls {\n  n0 [label="A"];\n  n1 [label="P"];\n  n0 -> n1;\n  n1 -> n1 [style=dashed, label="recursion"];\n}\n',
    );
  });
});

describe('the pascal/tool request', () => {
  it('answers as the command line does', async () => {
    const client = await TestClient.start(PROJECT['main.pas'], { files: PROJECT });
    const commands = {
      listing: ['check', '--format', 'listing'],
      tokens: ['tokens'],
      tree: ['tree'],
      xref: ['xref'],
      calls: ['calls'],
      style: ['style'],
    };
    for (const [tool, args] of Object.entries(commands)) {
      const { out, exitCode } = await runCli([...args, 'main.pas'], PROJECT);
      assert.deepEqual(await client.request('pascal/tool', { tool, ...client.document(), args: [] }), {
        text: out,
        ok: exitCode === 0,
      });
    }
  });

  it('answers without a document, and says what is wrong', async () => {
    const client = await TestClient.start('begin end.');
    const run = (tool: string, ...args: string[]) => client.request('pascal/tool', { tool, args });
    assert.deepEqual(await run('eval', '1 + 2'), { text: '3\n', ok: true });
    assert.deepEqual(await run('polynomial', 'x+1', 'x-1'), { text: 'x^2-1\n', ok: true });
    assert.equal((await run('eval', '1/0')).ok, false);
    assert.match(
      (await client.request('pascal/tool', { tool: 'translate', ...client.document() })).text,
      /not a KISS program/,
    );
    await assert.rejects(run('constructor'), /no tool/);
    await assert.rejects(run('tree'), /needs a readable document/);
  });
});
