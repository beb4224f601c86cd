import assert from 'node:assert/strict';
import { WARNINGS } from '../../src/semantics/warnings/checks';
import { checkWarnings } from './marked';

describe('the example of the warning', () => {
  for (const { messages, example } of WARNINGS) {
    const [{ code }] = messages;
    it(code, () => {
      assert.ok(example.includes(`<!${code} `), 'it must mark the warning');
      checkWarnings(example);
    });
  }
});
