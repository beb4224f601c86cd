import assert from 'node:assert/strict';
import { runCli } from '../support';

const evaluate = async (...args: string[]) => (await runCli(['eval', ...args])).out.trimEnd();

async function assertFault(args: string[], column: number, cause: RegExp) {
  const { out, err, exitCode } = await runCli(['eval', ...args]);
  const [heading, , caret] = err.split('\n');
  assert.match(heading, cause);
  assert.equal(caret.indexOf('^') - 1, column);
  assert.deepEqual([out, exitCode, err.split('\n').length], ['', 1, 4]);
}

describe('eval', () => {
  it('computes formulas', async () => {
    assert.equal(await evaluate('12.345e6'), '12345000');
    assert.ok(Math.abs(Number(await evaluate('sin(2*arctan(1)/3) - 1/2'))) < 1e-12);
    assert.equal(await evaluate('-abs(-2) * sqr(3) + trunc(2.7) + round(2.7)'), '-13');
    assert.equal(await evaluate('cos(0) + ln(exp(2)) + sqrt(16) / 8'), '3.5');
    assert.equal(await evaluate('0.1', '+', '0.2'), '0.3');
  });

  it('gives each fault a caret and a cause', async () => {
    await assertFault(['log(2)'], 1, /unknown function/i);
    await assertFault(['(((2+3)-7/3)))'], 14, /\)/);
    await assertFault(['sqrt( sqr(2.123) - 4*5*2.5 )'], 1, /root of a negative number/i);
    await assertFault(['1/0'], 2, /division by zero/i);
    await assertFault(['1/(0.5 - 0.5)'], 2, /division by zero/i);
    await assertFault(['ln(0)'], 1, /logarithm of a number that is not positive/i);
    await assertFault(['1 + exp(1000)'], 5, /too large/i);
    await assertFault(['2 *'], 4, /expression/);
    await assertFault(['2(3 + 1)'], 1, /`\*` is missing after `2`/);
    await assertFault(['2 sqrt(3)'], 2, /An operator is missing after `2`/);
    await assertFault(['2^3'], 2, /no power operator/);
    await assertFault(['(1 + 2) ^ 3'], 9, /no power operator/);
    await assertFault(['sqrt(1, 2)'], 9, /argument/);
  });

  it('wants a formula', async () => assert.equal((await runCli(['eval'])).exitCode, 2));
});

describe('eval --polynomial', () => {
  it('multiplies, and prints by falling degree', async () => {
    assert.equal(await evaluate('--polynomial', '3x^2+3x-5', 'x^3 - 2x'), '3x^5+3x^4-11x^3-6x^2+10x');
    assert.equal(await evaluate('--polynomial', '-1 + X', '-x - 1'), '-x^2+1');
    assert.equal(await evaluate('--polynomial', 'x - x', '2*x^0'), '0');
    assert.equal(await evaluate('--polynomial', `${10n ** 30n}x^255`, `${10n ** 30n}x^255`), `${10n ** 60n}x^510`);
  });

  it('gives each fault a caret and a cause', async () => {
    await assertFault(['--polynomial', '3x^x - 5', '1'], 4, /Expected a whole number, found `x`/);
    await assertFault(['--polynomial', '1', 'x^256'], 3, /at most 255/);
    await assertFault(['--polynomial', '2y', '1'], 2, /Expected `\+` or `-`/);
    await assertFault(['--polynomial', '', '1'], 1, /found the end of the text/);
  });

  it('wants two polynomials', async () => assert.equal((await runCli(['eval', '--polynomial', 'x'])).exitCode, 2));
});
