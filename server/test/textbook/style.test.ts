import assert from 'node:assert/strict';
import { checkMarksInAnyLanguage, parseMarks, runCli } from '../support';

const UNTIDY = `program P;
var Count: Integer;
<!style-keyword-case BEGIN!>
  <!style-name-case count!> := 1; <!style-shared-line Count!> := 2; <!style-shared-line Count!> := 3;
  if Count > 0 then
    Count := 0;
    <!style-indentation Count!> := 4;
  while Count > 0 do
  <!style-indentation Count!> := 0;
  if Count > 0 then
    if Count > 1 then
      Count := 1
  <!style-indentation else!>
      Count := 2
end.
`;

const TIDY = `program P;
var Count: Integer;
begin
  Count := 1;
  Count := 2;
  Count := 3;
  if Count > 0 then
    Count := 0;
  Count := 4;
  while Count > 0 do
    Count := 0;
  if Count > 0 then
    if Count > 1 then
      Count := 1
    else
      Count := 2
end.
`;

const { files } = parseMarks(UNTIDY);

describe('the style check', () => {
  it('finds each kind of slip', () => checkMarksInAnyLanguage(UNTIDY, { settings: { style: true } }));

  it('is off unless asked for', async () => {
    assert.doesNotMatch((await runCli(['check', 'main.pas'], files)).out, /style-/);
    assert.match(
      (await runCli(['check', '--style', 'main.pas'], files)).out,
      /`count` is declared as `Count` \[style-name-case]/,
    );
    assert.equal((await runCli(['style', 'main.pas'], files)).exitCode, 1);
  });

  it('has a fix for each finding', async () => {
    const { exitCode, host } = await runCli(['style', '--fix', 'main.pas'], files);
    assert.equal(Buffer.from(host.read(host.pathOf('main.pas'))).toString(), TIDY);
    assert.equal(exitCode, 0);
  });

  it('holds keywords to the case of the formatter', async () => {
    const { out } = await runCli(['style', '--keyword-case', 'upper', 'a.pas'], { 'a.pas': 'BEGIN end.' });
    assert.deepEqual(out.match(/The keyword .*`/g), ['The keyword `end` should be written `END`']);
  });
});
