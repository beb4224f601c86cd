import assert from 'node:assert/strict';
import { offers, start } from './writing-support';

const PROGRAM = `##
function Half(x: real; times: integer := 1) := x / 2;
var marks := ReadArrInteger(5);
`;

async function ask(method: string, statement: string) {
  const client = await start(PROGRAM + statement);
  return client.request(`textDocument/${method}`, client.at());
}

const hovered = async (statement: string) => (await ask('hover', statement)).contents.value.split('\n')[1];

describe('writing PascalABC.NET', () => {
  it('offers statements and variables in a program that has no `begin`', () =>
    offers(`${PROGRAM}<|>`, 'marks Half foreach loop -implementation'));

  it("offers a lambda's parameters after its arrow, and nowhere else", async () => {
    await offers(`${PROGRAM}marks.Where(mark -> m<|>).Println;`, 'mark marks');
    await offers(`${PROGRAM}marks.Where(mark -> <|>).Println;`, 'mark marks');
    await offers(`${PROGRAM}marks.Select(mark -> mark.<|>).Println;`, 'IsEven -Length');
    await offers(`${PROGRAM}marks.Where(mark -> mark > 2).Println; m<|>`, 'marks -mark');
  });

  it('offers the words of a class', () =>
    offers('// PascalABC.NET\ntype T = class\n  <|>\nend;\nbegin end.', 'constructor static'));

  it('shows the types that were inferred', async () => {
    assert.equal(await hovered('Print(Ha<|>lf(1))'), 'function Half(x: real; times: integer := 1): real');
    assert.equal(await hovered('marks.Where(mark -> ma<|>rk > 2).Println'), 'mark: integer');
    assert.equal(await hovered('Print(marks.S<|>um)'), 'function Sum: integer');
  });

  it('stays on the `params` parameter for every further argument', async () => {
    const { signatures, activeParameter } = await ask('signatureHelp', 'Print(1, 2, <|>');
    assert.equal(signatures[0].label, 'Print(params Values: array of object)');
    assert.equal(activeParameter, 0);
  });
});
