import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { planBuild, type Purpose } from '../../../client/src/run/plan';
import { parseReport, REPORT_VARIABLE } from '../../../client/src/run/report';

describe('the report of a run', () => {
  let folder;
  beforeEach(() => (folder = mkdtempSync(path.join(tmpdir(), 'pascal-report-'))));
  afterEach(() => rmSync(folder, { recursive: true }));

  /** Builds and runs a program as the editor does, and gives its failure and line. */
  function failureOf(
    statement: string,
    { heading = '', purpose = 'run' as Purpose, fpcArguments = [] as string[] } = {},
  ) {
    const file = path.join(folder, 'main.pas');
    writeFileSync(
      file,
      `program Main(Input, Output); ${heading} var I: Integer; P: ^Integer; A: array[1..2] of Integer;
      procedure Dig; begin Dig; I := 0 end;
      begin I := 0; P := nil;
        ${statement}
      end.`,
    );
    const plan = planBuild(
      { file, purpose, fpcArguments },
      { storage: folder, runtime: path.resolve('client/runtime') },
    );
    mkdirSync(plan.unitFolder!, { recursive: true });
    const built = spawnSync('fpc', plan.args, { cwd: folder, encoding: 'utf8' });
    assert.equal(built.status, 0, built.stdout);
    rmSync(plan.reportFile!, { force: true });
    spawnSync(plan.executable, { input: 'x\n', env: { [REPORT_VARIABLE]: plan.reportFile } });
    const report = existsSync(plan.reportFile!) ? parseReport(readFileSync(plan.reportFile!, 'utf8')) : undefined;
    return report && { ...report.failure, line: report.frames[0]?.line };
  }

  it('has the number and the line of a run-time error, in any mode', () => {
    assert.deepEqual(failureOf('ReadLn(I)'), { code: 106, line: 4 });
    assert.deepEqual(failureOf('P^ := 1', { fpcArguments: ['-Mtp'] }), { code: 216, line: 4 });
    assert.equal(failureOf('I := 1 div I', { fpcArguments: ['-Mmacpas', '-Sew'] })?.line, 4);
  });

  it('has the class and the message of an exception', () => {
    const expected = { className: 'EConvertError', message: '"x" is an invalid integer', line: 4 };
    assert.deepEqual(failureOf("StrToInt('x')", { heading: 'uses SysUtils;' }), expected);
  });

  it('tells of a recursion without end', () => assert.deepEqual(failureOf('Dig'), { code: 202, line: 2 }));

  it('tells of a bad index only with checks, and never of a Halt', () => {
    assert.equal(failureOf('I := 3; I := A[I]; Halt(201)'), undefined);
    assert.deepEqual(failureOf('I := 3; I := A[I]', { purpose: 'check' }), { code: 201, line: 4 });
  });
});
