import assert from 'node:assert/strict';
import { render, severityOf } from '../../src/diagnostics/diagnostic';
import { pascalDiagnostics } from '../../src/ide/diagnostics';
import { finish } from '../../src/ide/language';
import { applyEdits } from '../../src/text/edits';
import { checkMarks, TestProject } from '../support';

const inFunction = (statement: string) =>
  `function F(x: Integer; r: Real): Integer;\nbegin\n  ${statement};\n  F := x\nend;\nbegin\nend.`;

function errorsOf(text: string) {
  const project = new TestProject(text);
  return finish(pascalDiagnostics(project.workspace, project.file())).filter((it) => severityOf(it) === 'error');
}

/** The wrong text has one error that says `advice`. Its fix gives the right text, if there is one. */
function checkHabit(wrong: string, advice: string, right: string | undefined) {
  const errors = errorsOf(wrong);
  const messages = errors.map(({ message, args }) => render(message, args, 'en'));
  assert.ok(messages.length === 1 && messages[0].includes(advice), messages.join('\n'));
  assert.equal(errors[0].fix && applyEdits(wrong, errors[0].fix.edits), right);
  if (right) assert.deepEqual(errorsOf(right), []);
}

describe('habits from other languages', () => {
  for (const [wrong, advice, right] of [
    ['return x + 1', '`Exit(value)`', 'Exit(x + 1)'],
    ['if x > 1 then x := 1 elseif x < 0 then x := 2', '`else if`', 'if x > 1 then x := 1 else if x < 0 then x := 2'],
    ['if x > 1 then Exit; elif (x < 0) then Exit', '`else if`', 'if x > 1 then Exit else if (x < 0) then Exit'],
    ['x++', '`Inc(x)`', 'Inc(x)'],
    ['--x', '`Dec(x)`', 'Dec(x)'],
    ['WriteLn(x++)', '`Inc(x)`'],
    ['for x := 1 to 9 step 2 do Exit', '`while`'],
    ['for x := 9 to 1 step -1 do Exit', '`downto`', 'for x := 9 downto 1 do Exit'],
    ['for x in 1..9 do Exit', '`for i := first to last do`', 'for x := 1 to 9 do Exit'],
    ['for (x = 0; x < 9; x++) Exit', '`for i := first to last do`'],
    ['x := 2x', '`*` is missing', 'x := 2 * x'],
    ['x := 2(x + 1)', '`*` is missing', 'x := 2 * (x + 1)'],
    ['x := 0x1F', '`$1F`', 'x := $1F'],
    ['r := 1,5', 'a point, not a comma', 'r := 1.5'],
    ['x := x := 0', 'a statement of its own'],
    ['int y = 5', '`y: Integer`'],
    ['if x => 1 then Exit', '`>=`', 'if x >= 1 then Exit'],
    ['if x > 1: Exit', '`then`', 'if x > 1 then Exit'],
    ["Exit; # it's done", '`//`', "Exit; // it's done"],
    ['/* a\n  b */ Exit', '`//`', '(* a\n  b *) Exit'],
    ['WriteLn(‘a’)', 'plain single quotes', "WriteLn('a')"],
    ['WriteLn(«a b»)', 'plain single quotes', "WriteLn('a b')"],
    ["WriteLn('a’)", 'plain single quotes', "WriteLn('a')"],
    ['x := x – 1', 'needs `-`', 'x := x - 1'],
    ['if x ≤ 1 then Exit', 'needs `<=`', 'if x <= 1 then Exit'],
    ['x\u00a0:=\u00a01;\n\u00a0\u00a0Exit', 'a no-break space', 'x := 1;\n  Exit'],
    ['x\u200b := 1', 'an invisible character', 'x := 1'],
  ]) {
    it(`explains ${JSON.stringify(wrong)}`, () => checkHabit(inFunction(wrong), advice, right && inFunction(right)));
  }

  it('explains them among declarations', () => {
    checkHabit('var int a, b; begin a := b end.', '`a, b: Integer`', 'var a, b: Integer; begin a := b end.');
    checkHabit('import Math; begin end.', '`uses`', 'uses Math; begin end.');
    checkHabit('var 2nd: Byte; begin end.', 'cannot start with a digit', undefined);
  });

  it('reports each of several on a line, and the mistakes beside them', () => {
    checkMarks(`var x: Byte; begin
      WriteLn(<!illegal-character ‘a’!>, <!illegal-character “b”!>);
      x := <!foreign-syntax 2!>x + <!undeclared-name y!> end.`);
  });
});
