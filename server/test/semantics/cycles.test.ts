import assert from 'node:assert/strict';
import { LIMITS } from '../../src/diagnostics/limits';
import { TestProject } from '../support';
import { inFpc, inObjfpc } from './modes';

describe('cycles', () => {
  it('refuse a type made from itself', () => {
    inObjfpc(`
      type TAlias = <!declaration-cycle TAlias!>;
      type TRows = array[1..2] of <!declaration-cycle TRows!>;
      type TOwn = class(<!declaration-cycle TOwn!>) end;
      type TChain = class Next: TChain end;
      begin end.`);
  });

  it('let units use each other from their implementations', () => {
    inFpc(`
      unit Main; interface const Own = 1;
      implementation uses Other; const Sum = Theirs + 1; end.
      //- other.pas
      unit Other; interface uses Main; const Theirs = Own + 1; implementation end.`);
  });

  it('refuse a unit that uses itself', () => {
    inFpc(`
      unit Main; interface
      uses <!unit-cycle Main!>;
      implementation end.`);
  });

  it('refuse units that use each other from their interfaces', () => {
    inFpc(`
      unit Main; interface uses <!unit-cycle Other!>; implementation end.
      //- other.pas
      unit Other; interface uses <!unit-cycle Main!>; implementation end.`);
  });

  it('end specialisations that nest past the limit', () => {
    const errorsAt = (depth: number) =>
      new TestProject(
        `{$mode delphi} type TBox<T> = class end; var Deep: ${'TBox<'.repeat(depth)}Byte${'>'.repeat(depth)}; begin end.`,
      ).errorCodes();
    assert.deepEqual(errorsAt(LIMITS.genericDepth), []);
    assert.deepEqual(errorsAt(LIMITS.genericDepth + 1), ['limit-generic-depth']);
  });
});
