import assert from 'node:assert/strict';
import fc from 'fast-check';
import type { CompileOptions } from '../../src/syntax/dialect';
import { CommentStyle } from '../../src/syntax/lexer/comments';
import { Scanner } from '../../src/syntax/lexer/scanner';
import { Token } from '../../src/syntax/lexer/token';
import { tokensOf } from '../../src/syntax/lexer/token-list';
import type { ParsedModule } from '../../src/syntax/parsed-module';
import { writtenTokens } from '../../src/syntax/written-tokens';
import { SourceFile } from '../../src/text/source-file';
import { endOf, fileOf, type Span, startOf } from '../../src/text/span';
import { generatedUnit } from '../support/generated-unit';
import { runs } from '../support/properties';
import { diagnosticsOf, FPC, messageOf, moduleOf, nodesOf, placeOf } from './parsing';
import { DELPHI, INCLUDE, UNIT } from './samples';

const PIECES = [
  ...`begin end end; end. if then else case of try finally except repeat until asm var const type record class procedure
    function implementation initialization uses x Limit 1 1.5 $ # ^ ^M ; , : := = . .. ( ) [ ] < > >= @ ? " ' ''' { } (* *) //
    {$ifdef} {$else} {$endif} {$push} {$pop} {$R+} {$I+}`.split(/\s+/),
  ...['{$ifdef TRACE}', '{$ifndef TRACE}', '{$define TRACE}', '{$I part.inc}', '{$mode tp}', '{$if Limit > 1}'],
  ...['{$macro on}{$define x := 1; x}', '{ { }', ' ', '  ', '\n', '\r', '\r\n', '\n  ', '\nprocedure P;\n', ''],
];
const piece = fc.constantFrom(...PIECES);
const spaced = fc.oneof(
  piece,
  piece.map((text) => ` ${text} `),
);

const edit = fc.record({
  isInInclude: fc.nat(5).map((roll) => roll === 0),
  where: fc.noBias(fc.nat(100_000)),
  /** Typing stays near the last edit. */
  isNearby: fc.boolean(),
  removed: fc.oneof(fc.constant(0), fc.nat(3), fc.nat(40)),
  text: spaced,
  /** Several edits may come before anything is parsed again. */
  isRead: fc.nat(3).map((roll) => roll > 0),
  isUndone: fc.boolean(),
});
type Edit = typeof edit extends fc.Arbitrary<infer Value> ? Value : never;

const source = fc.constantFrom(UNIT, UNIT, DELPHI, generatedUnit(400));
const options = fc.constantFrom<Partial<CompileOptions>>(
  {},
  {},
  FPC,
  { mode: 'delphi', strict: true },
  { course: true },
);

function spansOf(module: ParsedModule): Span[] {
  const reported = diagnosticsOf(module).flatMap(({ span, fix, related }) => [
    span,
    ...[...(fix?.edits ?? []), ...(related ?? [])].map((place) => place.span),
  ]);
  const noted = [...module.inclusions(), ...module.directives()].map(({ span }) => span);
  return [...nodesOf(module), ...reported, ...noted, ...module.inactiveSpans()];
}

function describeParse(module: ParsedModule) {
  const nodes = nodesOf(module).map((node) => {
    const { mode, rangeChecks } = node.origin.switches;
    const facts = Object.values(node).filter((value, index) => index > 3 && typeof value !== 'object');
    return `${node.kind} ${facts.join()} ${mode} ${rangeChecks}`;
  });
  const { askedAboutDeclarations } = module;
  return {
    errors: diagnosticsOf(module).map(messageOf),
    nodes,
    spans: spansOf(module).map(placeOf),
    askedAboutDeclarations,
  };
}

function assertInsideText(module: ParsedModule) {
  for (const span of spansOf(module)) {
    assert.ok(startOf(span) >= 0 && span.start <= span.end && endOf(span) <= fileOf(span).length, placeOf(span));
  }
}

function runEdits(
  text: string,
  settings: Partial<CompileOptions>,
  edits: Edit[],
  check: (module: ParsedModule, files: SourceFile[]) => void,
) {
  const files = [new SourceFile('main.pas', text), new SourceFile('part.inc', INCLUDE)];
  const module = moduleOf(files, settings);
  if (edits.length % 4 > 0) module.expectEdits();
  module.tail();
  let start = 0;
  for (const { isInInclude, where, isNearby, removed, text: typed, isRead, isUndone } of edits) {
    const file = files[Number(isInInclude)];
    start = (isNearby && start > 0 ? start + (where % 4) : where) % (file.length + 1);
    const old = file.slice(start, start + removed);
    module.applyEdit(file, file.replace(start, start + old.length, typed));
    if (isRead) check(module, files);
    if (isUndone) module.applyEdit(file, file.replace(start, start + typed.length, old));
  }
  check(module, files);
}

describe('syntax under random input', () => {
  it('property: after edits, tokens, tree and diagnostics equal those of a fresh parse', () => {
    const property = fc.property(source, options, fc.array(edit, { maxLength: 8 }), (text, settings, edits) =>
      runEdits(text, settings, edits, (module, files) => {
        const copies = files.map((file) => new SourceFile(file.path, file.slice(0, file.length)));
        const fresh = moduleOf(copies, settings);
        assert.deepEqual(describeParse(module), describeParse(fresh));
        assertInsideText(module);
        // After the final `end.` no mode says how comments nest.
        const read = Math.max(0, ...nodesOf(fresh).map((node) => (fileOf(node) === copies[0] ? endOf(node) : 0)));
        assert.deepEqual(writtenTokens(files[0], 0, read), writtenTokens(copies[0], 0, read));
      }),
    );
    fc.assert(property, runs(150));
  });

  it('property: any text ends with a tree whose ranges lie inside it', () => {
    const soup = fc.array(spaced, { maxLength: 200, size: 'max' }).map((pieces) => pieces.join(''));
    const property = fc.property(fc.oneof(soup, soup, fc.string({ unit: 'binary' })), options, (text, settings) =>
      runEdits(text, settings, [], assertInsideText),
    );
    fc.assert(property, runs(300));
  });

  it('property: the tokens of a file are those that the scanner alone reads', () => {
    const ODD = ['é', 'ж', 'Ł', '1e5', '1_0', '1..2', '(.', '.)', '**', '><', '+=', '&if', '\0', 'Long'.repeat(8)];
    const soup = fc.array(fc.oneof(piece, fc.constantFrom(...ODD)), { maxLength: 600, size: 'max' });
    const property = fc.property(soup, (pieces) => {
      const text = pieces.join('');
      const [tokens, scanner] = [tokensOf(new SourceFile('', text)), new Scanner(text, CommentStyle.Either)];
      let index = 0;
      for (; scanner.next() !== Token.EndOfFile; index++) {
        assert.deepEqual(
          [tokens.has(index) && tokens.kind(index), tokens.value(index), tokens.start(index), tokens.end(index)],
          [scanner.kind, scanner.value, scanner.start, scanner.end],
        );
      }
      assert.ok(!tokens.has(index));
    });
    fc.assert(property, runs(100));
  });

  it('property: a text in chunks has the lines of the plain text', () => {
    const long = 'some text\r\n'.repeat(1500) + 'lone\r'.repeat(1700);
    const property = fc.property(fc.array(edit, { maxLength: 10 }), (edits) => {
      const file = new SourceFile('main.pas', long);
      let plain = long;
      for (const { where, isNearby, removed, text } of edits) {
        const start = (isNearby ? 8190 + (where % 12) : where) % plain.length;
        const end = Math.min(plain.length, start + removed ** 2.5) | 0;
        file.replace(start, end, text);
        plain = `${plain.slice(0, start)}${text}${plain.slice(end)}`;
        const starts = [0, ...Array.from(plain.matchAll(/\r\n?|\n/g), (found) => found.index + found[0].length)];
        const line = starts.findLastIndex((offset) => offset <= start);
        assert.deepEqual(file.positionAt(start), { line, character: start - starts[line] });
        assert.equal(file.lineStart(where % starts.length), starts[where % starts.length]);
        assert.equal(file.lineCount, starts.length);
        if (!plain) break;
      }
      assert.equal(file.text, plain);
    });
    fc.assert(property, runs(30));
  });
});
