import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { decodeSource } from '../src/text/encodings';
import { REPOSITORY, TestClient } from './support';

const FOLDER = join(REPOSITORY, 'test-fixtures', 'marked');

/** Each file is a marked source (see support/marks.ts), in any encoding. A line `// settings: JSON` gives its settings. */
describe('the marked files in test-fixtures/marked', () => {
  for (const name of readdirSync(FOLDER, { recursive: true, encoding: 'utf8' }).filter((path) => /\.\w+$/.test(path))) {
    it(name, async () => {
      const source = decodeSource(readFileSync(join(FOLDER, name))).text;
      const settings = JSON.parse(/^\/\/ settings: (.*)$/m.exec(source)?.[1] ?? '{}');
      const client = await TestClient.start(source, { name: basename(name), settings });
      await client.checkMarks();
    });
  }
});
