import assert from 'node:assert/strict';
import { Fixture } from './fixture';
import { parseMarks } from './marks';

describe('marked sources', () => {
  it('lose their marks, which keep their places', () => {
    const { files, marks } = parseMarks('a <!bad [|#n b<|>c|]!>\n//- u.pas\n<!gap!>x<|here|>');
    assert.deepEqual(files, { 'main.pas': 'a bc\n', 'u.pas': 'x' });
    assert.deepEqual(
      marks.map((mark) => Object.values(mark).join()),
      [
        'diagnostic,bad,main.pas,2,4',
        'range,n,main.pas,2,4',
        'cursor,,main.pas,3,3',
        'diagnostic,gap,u.pas,0,',
        'cursor,here,u.pas,1,1',
      ],
    );
  });

  it('match diagnostics one to one', () => {
    const fixture = new Fixture('<!bad x!>');
    const found = { file: 'main.pas', start: 0, end: 1, code: 'bad', isError: true, message: '' };
    fixture.assertMatchesMarks([found]);
    assert.throws(() => fixture.assertMatchesMarks([]), /missing/);
    assert.throws(() => fixture.assertMatchesMarks([found, found]), /unexpected/);
    assert.throws(() => fixture.assertMatchesMarks([{ ...found, end: 2 }]), /missing/);
    assert.throws(() => fixture.assertMatchesMarks([{ ...found, code: 'other' }]), /missing/);
  });
});
