import assert from 'node:assert/strict';
import type { CompileOptions, Mode } from '../../src/syntax/dialect';
import { dialectOf } from '../../src/syntax/dialects/table';
import { checkMarks } from '../support';

const dialect = (mode: Mode, changes: Partial<CompileOptions> = {}, named = mode) =>
  dialectOf(
    { mode, strict: true, defines: new Map(), directives: [], pointerSize: 8, unitScopes: [], ...changes },
    named,
  );

describe('the table of dialects', () => {
  it('lets the lenient row allow all that its rows allow', () => {
    const lenient: object = dialect('lenient');
    for (const mode of ['fpc', 'objfpc', 'tp', 'delphi'] as const) {
      const allowed = Object.entries(dialect(mode)).filter(([, value]) => value === true);
      assert.deepEqual(lenient, { ...lenient, ...Object.fromEntries(allowed) }, mode);
    }
  });

  it("does not take a Lazarus program for Delphi's", () => {
    const program = (word: string) => `var n: Integer;\nbegin n := ${word} n > 0 then 1 else 2 end.`;
    checkMarks(`//- sign.pas\n${program('if')}`);
    checkMarks(`//- sign.lpr\n${program('<!not-in-mode if!>')}`);
  });

  it('keeps Delphi as the judge under a mode that imitates it', () => {
    assert.equal(dialect('embarcadero', {}, 'delphi').name, 'embarcadero');
    assert.equal(dialect('embarcadero', {}, 'objfpc').name, 'objfpc');
  });

  it('allows newer constructs until a compiler that lacks them is known to judge', () => {
    const judges = [{ strict: false }, { fpcVersion: 30202 }, { fpcVersion: 30301 }];
    assert.deepEqual(
      judges.map((judge) => dialect('objfpc', judge).hasConstGenerics),
      [true, false, true],
    );
  });
});
