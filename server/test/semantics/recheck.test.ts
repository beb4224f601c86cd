import assert from 'node:assert/strict';
import fc from 'fast-check';
import { finish } from '../../src/ide/language';
import { pascalLanguage } from '../../src/ide/pascal-language';
import { symbolOf } from '../../src/semantics/annotations';
import type { Node } from '../../src/syntax/tree';
import { forEachChild } from '../../src/syntax/walk';
import { runs, TestProject } from '../support';

const BASE = `unit base;
{$mode objfpc}{$H+}{$modeswitch advancedrecords}{$modeswitch typehelpers}
interface
const Most = 9;
type
  TCount = Integer;
  TTone = (Dark, Light);
  PSpot = ^TSpot;
  TSpot = record
    X: TCount;
    Y: Integer;
    class operator +(A, B: TSpot): TSpot;
  end;
  TShape = class
    Size: TCount;
    function Item(N: Integer): TCount;
    procedure Draw; virtual; abstract;
    property Items[N: Integer]: TCount read Item; default;
  end;
  TTwice = type helper for Integer function Twice: Integer; end;
operator -(A, B: TSpot): TSpot;
function Origin: TSpot;
implementation
class operator TSpot.+(A, B: TSpot): TSpot; begin Result.X := A.X + B.Y end;
operator -(A, B: TSpot): TSpot; begin Result := A + B end;
function TShape.Item(N: Integer): TCount; begin Result := Size + N end;
function TTwice.Twice: Integer; begin Result := Self * 2 end;
function Origin: TSpot; begin Result.X := Most end;
end.`;

const MIDDLE = `unit middle;
{$mode objfpc}{$H+}
interface
uses base;
const Limit = Most + 1;
type
  TRing = class(TShape)
  private
    FWidth: TCount;
    procedure Spare(Unused2, Extra: Integer);
  public
    procedure Draw; override;
    property Width: TCount read FWidth;
  end;
var Corner: TSpot; Ring: TRing; Link: PSpot; Tone: TTone;
procedure Put(N: Integer); overload;
procedure Put(S: string); overload;
implementation
var Hidden: Integer;
procedure Note(N: Integer); begin WriteLn(Hidden) end;
procedure TRing.Spare(Unused2, Extra: Integer); begin FWidth := Unused2 end;
procedure TRing.Draw; begin Note(Self[1]); Spare(1, 2) end;
procedure Put(N: Integer); begin Hidden := N end;
procedure Put(S: string); begin WriteLn(S, Link^.X) end;
end.`;

const MAIN = `program main;
{$mode objfpc}
uses middle, absent;
var Total: Integer; Cells: array[0..Limit] of Byte;
procedure Sum; begin Corner := Corner + Corner; Total := Corner.Y end;
procedure Index; begin Total := Ring[2] + Ring.Width end;
procedure Bound; begin Cells[10] := SizeOf(Corner) * 30 end;
procedure Make; begin Ring := TRing.Create; Put(Total) end;
procedure Guess; begin Countr := Link^.X; Total := Ord(Tone) end;
begin Sum; Index; Bound; Make; Guess end.`;

const FILES: Record<string, string> = { 'main.pas': MAIN, 'middle.pas': MIDDLE, 'base.pas': BASE };
const NAMES = Object.keys(FILES);

const start = (files: Record<string, string>) => {
  const project = new TestProject(files['main.pas'], { files });
  for (const name of NAMES) project.open(name, files[name]);
  return project;
};
const allDiagnostics = (project: TestProject) => NAMES.map((name) => project.diagnostics(name));

function assertEqualsFresh(project: TestProject) {
  const texts = Object.fromEntries(NAMES.map((name) => [name, project.file(name).text]));
  assert.deepEqual(allDiagnostics(project), allDiagnostics(start(texts)));
}

/** The routines of a file whose bodies an edit has checked again. */
function recheckedBy(old: string, text: string, edited: string, watched: string) {
  const project = start(FILES);
  allDiagnostics(project);
  const module = project.module(watched);
  const unbind = (node: Node): void => {
    if (node.kind === 'name') node.symbolSlot = undefined;
    forEachChild(node, unbind);
  };
  for (const { current } of module.tail().bodies.keys()) unbind(current);
  project.replace(old, text, edited);
  finish(module.findErrors());
  const isAnnotated = (node: Node): boolean => {
    let found = node.kind === 'name' && symbolOf(node) !== undefined;
    forEachChild(node, (child) => (found ||= isAnnotated(child)));
    return found;
  };
  const rechecked = [...module.tail().bodies].filter(([slot]) => isAnnotated(slot.current));
  const names = rechecked.map(([, implementation]) => implementation?.routine.text ?? 'main');
  assertEqualsFresh(project);
  return names;
}

describe('a first check', () => {
  it('starts with the routine that is in view', () => {
    const source =
      '{$mode objfpc} procedure A; begin One end;\nprocedure B; begin Two end;\nprocedure C; begin Three end;\nbegin end.';
    const project = new TestProject(source);
    const [file, language] = [project.open(), pascalLanguage(project.workspace)];
    project.workspace.focus = { file, offset: source.indexOf('Two') };
    language.diagnostics(file).next();
    assert.deepEqual(
      language.errorsSoFar!(file).map(({ args }) => args[0]),
      ['Two'],
    );
  });
});

describe('an edit in a declaration', () => {
  it('checks no body again when nothing mentions the name', () => {
    assert.deepEqual(recheckedBy('var Corner', 'var Added: Byte; Corner', 'middle.pas', 'middle.pas'), []);
    assert.deepEqual(recheckedBy('var Corner', 'var Added: Byte; Corner', 'middle.pas', 'main.pas'), []);
  });

  it("checks only the users of a class's member", () => {
    assert.deepEqual(recheckedBy('Width: TCount read', 'Girth: TCount read', 'middle.pas', 'main.pas'), ['Index']);
  });

  it('follows a name through the declarations of a unit in between', () => {
    assert.deepEqual(recheckedBy('Most = 9', 'Most = 3', 'base.pas', 'main.pas'), ['Bound']);
  });

  it('turns a name in doubt into a slip', () => {
    assert.deepEqual(recheckedBy('var ', 'var Counter: Byte; ', 'main.pas', 'main.pas'), ['Guess', 'main']);
  });

  it('follows a comment that quiets a hint', () => {
    assert.deepEqual(recheckedBy('Unused2, Extra', 'Unused2, {%H-}Extra', 'middle.pas', 'middle.pas'), [
      'Spare',
      'Draw',
    ]);
  });

  it('property: gives the diagnostics of a fresh analysis', () => {
    const WORDS = [
      ...['', 'Integer', 'string', 'TSpot', 'TShape', 'TCount', 'Most', 'Total', 'Size', 'X', '300', 'Counter'],
      ...['private', 'type', 'var', 'const', 'default', 'abstract', 'deprecated', 'Put', 'Dark', 'base', 'Twice'],
    ];
    const edit = fc.record({
      name: fc.constantFrom(...NAMES),
      place: fc.noBias(fc.nat(999)),
      kind: fc.constantFrom('word', 'word', 'word', 'drop line', 'swap lines'),
      word: fc.constantFrom(...WORDS),
      then: fc.constantFrom('check', 'check', 'undo', 'undo', 'go on'),
    });
    const PATTERNS = { word: /\w+/g, 'drop line': /.*\n/g, 'swap lines': /(?=(.*\n)(.*\n))^/gm };
    const agrees = fc.property(fc.array(edit, { minLength: 1, maxLength: 4 }), (edits) => {
      const project = start(FILES);
      allDiagnostics(project);
      for (const { name, place, kind, word, then } of edits) {
        const file = project.file(name);
        const matches = [...file.text.matchAll(PATTERNS[kind])];
        const { index, 0: whole, 1: first = '', 2: second = '' } = matches[Math.floor((matches.length * place) / 1000)];
        const [old, text] = [whole + first + second, kind === 'word' ? word : second + first];
        project.workspace.edit(file, index, index + old.length, text);
        if (then !== 'go on') assertEqualsFresh(project);
        if (then === 'undo') project.workspace.edit(file, index, index + text.length, old);
      }
      assertEqualsFresh(project);
    });
    fc.assert(agrees, runs(12));
  });
});
