import assert from 'node:assert/strict';
import fc from 'fast-check';
import { LIMITS } from '../../src/diagnostics/limits';
import { finish } from '../../src/ide/language';
import { SourceFile } from '../../src/text/source-file';
import { textbookLanguage } from '../../src/textbook/languages';
import { runs } from '../support';

const SAMPLES = {
  oberon0: `MODULE M ; CONST c = 1 ; TYPE T = ARRAY c OF RECORD a , b : INTEGER END ; VAR v : T ;
    PROCEDURE P ( VAR x : INTEGER ; y : T ) ; BEGIN REPEAT x := - y [ 0 ] . a UNTIL ~ ( x > 1 ) END P ;
    BEGIN IF TRUE THEN P ( v [ 0 ] . b , v ) ELSIF FALSE THEN ELSE WHILE eot ( ) DO END END END M .`,
  'model-pascal': `program var a , b : integer ; begin read ( a ) ; for b as 1 to a do [ write ( a , b ) : a as 1 ] ;
    if ~ ( a LT 1 ) then a as 2 else while true do a as a mult 2 end .`,
  kiss: 'a = - ( 1 + f ( ) ) * 2 IF b = a ELSE IF ENDIF ENDIF END',
};

const codes = (id: string, text: string) =>
  finish(textbookLanguage(id).diagnostics(new SourceFile('a', text))).map(({ message }) => message.code);

describe('teaching front ends', () => {
  for (const [id, sample] of Object.entries(SAMPLES)) {
    it(`property: end on any mutation of a program in ${id}, with places inside the text`, () => {
      assert.deepEqual(codes(id, sample), []);
      const words = sample.split(/\s+/);
      const word = fc.oneof(fc.constantFrom(...words, '\n'), fc.string({ maxLength: 3 }));
      const mutations = fc.array(fc.tuple(fc.nat(words.length), fc.nat(4), fc.array(word, { maxLength: 3 })));
      const property = fc.property(mutations, (changes) => {
        const mutated = [...words];
        for (const [at, removed, added] of changes) mutated.splice(at, removed, ...added);
        const file = new SourceFile('a', mutated.join(' '));
        return finish(textbookLanguage(id).diagnostics(file)).every(
          ({ span }) => span.start <= span.end && span.end <= file.length,
        );
      });
      fc.assert(property, runs(1000));
    });
  }

  it('give one error past the limit on nesting', () => {
    const deep = (text: string) => text.repeat(LIMITS.nesting * 20);
    assert.deepEqual(codes('kiss', `a = ${deep('(')}`), ['limit-nesting']);
    assert.deepEqual(codes('kiss', deep('IF ')), ['limit-nesting']);
    assert.deepEqual(codes('model-pascal', `program var begin ${deep('[')}`), ['limit-nesting']);
    assert.deepEqual(codes('oberon0', `MODULE M; CONST c = ${deep('~')}`), ['limit-nesting']);
    assert.deepEqual(codes('oberon0', `MODULE M; ${deep('PROCEDURE P;')}`), ['limit-nesting']);
  });

  it('take long chains and ladders', () => {
    assert.deepEqual(codes('kiss', `a = 1${' + 1'.repeat(50_000)} END`), []);
    assert.deepEqual(
      codes('model-pascal', `program var begin ${'if true then write(1) else '.repeat(5000)} write(2) end.`),
      [],
    );
  });
});
