import assert from 'node:assert/strict';
import type { CompileOptions } from '../../src/syntax/dialect';
import { textOf } from '../../src/text/span';
import { checkSyntax, FPC, nodeOf, nodesOf, shapeOf } from './parsing';

/** The names that reach the parser. */
function namesIn(source: string, options?: Partial<CompileOptions>) {
  return nodesOf(checkSyntax(source, options))
    .flatMap((node) => (node.kind === 'name' ? [node.text] : []))
    .join(' ');
}

const switchesAt = (source: string, options?: Partial<CompileOptions>) =>
  nodeOf(checkSyntax(source, options), 'block').origin.switches;

describe('the preprocessor', () => {
  it('takes one branch, and lists the others as inactive', () => {
    const source = `{$define A} begin
      {$ifdef a} one; {$ifndef A}two{$endif} {$else}three {$ifdef B} it's
      {$endif}{$endif}
      {$undef A} {$if defined(A)}four{$elseif true} five {$else}six{$ifend} end.`;
    assert.equal(namesIn(source), 'one five');
    const inactive = checkSyntax(source).inactiveSpans();
    assert.deepEqual(
      inactive.map((span) => textOf(span).split(' ')[0]),
      ['two', 'three', 'four', 'six'],
    );
  });

  for (const condition of [
    'FPC_FULLVERSION >= 30200',
    '(1 + 2 * 3 = 7) and (7 div 2 = 3) and (1 shl 4 > 15.5)',
    'not defined(X) or (X > 1)',
    "not (defined(X) and (X = 'a'))",
    'declared(Size) and not declared(Later) and (Size in [2, 4])',
    'SizeOf(Pointer) = 8',
  ]) {
    it(`finds that ${condition} holds`, () => {
      const source = `const Size = 4; {$if ${condition}} Yes = 1; {$endif} Later = 2; begin end.`;
      assert.equal(namesIn(source, FPC), 'Size Yes Later');
    });
  }

  it('reports faults in directives', () => {
    checkSyntax(
      `{$mode objfpc} <!repeated-mode {$mode tp}!>
      const a = 1; <!late-mode {$mode tp}!>
      <!unopened-conditional {$endif}!> <!malformed-directive {$pop}!> <!malformed-directive {$goto maybe}!>
      <!malformed-condition {$if 1 +}!> {$endif} <!malformed-condition {$if 2}!> {$endif}
      <!unknown-in-condition {$if Absent > 1}!> {$endif}
      <!user-error {$error stop}!> <!user-error {$message fatal 'stop'}!> {$message 'only a note'}
      {$I <!include-not-found absent.inc!>}
      begin end.`,
      FPC,
    );
  });

  it('gives one error at a conditional that is never closed, and reads on', () => {
    assert.equal(namesIn('begin <!open-conditional {$ifdef A}!> one; two end.'), 'one two');
    assert.equal(namesIn('begin <!open-conditional {$ifndef A}!> one; two end.'), 'one two');
    checkSyntax('{$ifndef A} begin end. {$endif}');
  });

  it('reads includes, whose errors keep their own place', () => {
    const module = checkSyntax(`
      //- main.pas
      begin {$I-} one; {$I 'a b.inc'} four; {$I *.inc} end.
      //- a b.inc
      two<!missing-token!>
      three;
      //- main.inc
      five`);
    assert.deepEqual(
      module.inclusions().map(({ span }) => textOf(span)),
      ["'a b.inc'", '*.inc'],
    );
    const two = nodesOf(module).find((node) => node.kind === 'name' && node.text === 'two');
    assert.equal(two?.origin.includedAt && textOf(two.origin.includedAt), "{$I 'a b.inc'}");
  });

  it('makes literals of the facts of a build', () => {
    const { args } = nodeOf(checkSyntax('begin f({$I %DATE%}, {$I %LINENUM%}) end.'), 'call');
    assert.deepEqual(
      args.map(({ kind }) => kind),
      ['string', 'integer'],
    );
  });

  it('expands macros, whose tokens have the span of the use', () => {
    const module = checkSyntax('{$macro on}{$define one := 1}{$define sum := one + y} begin x := sum end.');
    const { value } = nodeOf(module, 'assignment');
    assert.deepEqual([shapeOf(value), textOf(value), value.origin.fromMacro], ['(chain 1 (+ y))', 'sum', true]);
    assert.equal(namesIn('{$macro on}{$define log := //} begin log(one);\n two end.'), 'two');
    assert.equal(namesIn('{$define one := two} begin one end.'), 'one');
  });

  it('sets the switches and symbols of a mode', () => {
    assert.equal(switchesAt('{$H+}{$mode objfpc} begin end.', FPC).longStrings, false);
    assert.equal(switchesAt('{$mode delphi} begin end.', FPC).longStrings, true);
    assert.equal(switchesAt('{$mode objfpc}{$modeswitch result-} begin end.', FPC).features.result, false);
    assert.equal(switchesAt('{$mode delphi} begin end.', { mode: 'embarcadero' }).dialect.name, 'embarcadero');
    assert.equal(
      namesIn('{$mode tp} begin {$ifdef FPC_TP} a {$endif} {$ifdef FPC_OBJFPC} b {$endif} end.', { mode: 'objfpc' }),
      'a',
    );
  });

  it('follows local switches', () => {
    const { rangeChecks, overflowChecks, packRecords } = switchesAt('{$R+,Q+}{$push}{$R-}{$A1}{$pop} begin end.');
    assert.deepEqual([rangeChecks, overflowChecks, packRecords], [true, true, 0]);
    assert.equal(namesIn('{$assertions on} begin {$ifopt C+} a {$endif} {$ifopt I-} b {$endif} end.'), 'a');
  });

  it("obeys Mac Pascal's directives", () => {
    assert.equal(namesIn('{$mode macpas}{$setc N := 2} begin {$ifc N > 1} a {$elsec} b {$endc} end.', FPC), 'a');
  });
});

describe('directives that only the compiler obeys', () => {
  it('have their arguments checked', () => {
    checkSyntax('{$codealign 16} var ∑x, ∆y: Real; begin end.', { mode: 'embarcadero' });
    checkSyntax('{$codealign proc=16, loop=4}{$setpeflags $20} begin end.', FPC);
    checkSyntax("<!malformed-directive {$codealign proc=3}!><!malformed-directive {$setpeflags 'a'}!> begin end.", FPC);
  });
});
