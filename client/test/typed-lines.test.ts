import assert from 'node:assert/strict';
import { TypedLines } from '../src/typed-lines';

/** Each step is a line, a column, the text typed there, and the line as it then reads. */
function rangeAfter(...steps: [number, number, string, string?][]) {
  const lines = new TypedLines();
  for (const [line, character, text, whole = text] of steps)
    lines.follow([{ line, character, endLine: line, text }], () => whole);
  return lines.range;
}

describe('the run of typed lines', () => {
  it('starts at Enter or on a blank line, and grows with each Enter', () => {
    assert.deepEqual(rangeAfter([4, 9, '\n  '], [5, 2, 'a', '  a'], [5, 3, '\r\n']), { first: 5, last: 6 });
    assert.deepEqual(rangeAfter([2, 0, 'b'], [2, 1, '\n']), { first: 2, last: 3 });
  });

  it('keeps a line whose first letter is deleted', () =>
    assert.deepEqual(rangeAfter([4, 9, '\n  '], [5, 2, 'w', '  w'], [5, 2, '', '  ']), { first: 5, last: 5 }));

  it('holds no line that was only edited, pasted or indented by hand', () => {
    assert.equal(rangeAfter([4, 9, '\n'], [1, 3, 'x', 'oldx']), undefined);
    assert.equal(rangeAfter([4, 9, '\n'], [5, 0, 'a;\nb;']), undefined);
    assert.equal(rangeAfter([4, 9, '\n'], [5, 0, '  '], [5, 2, 'a', '  a']), undefined);
  });
});
