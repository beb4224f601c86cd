// Runs one file of scenarios/ on the built working tree: tsx client/test/editor/alone.ts NAME [TITLE_PATTERN]
import Mocha from 'mocha';
import { slow, timeout } from './mocharc.json';

const [name, grep] = process.argv.slice(2);
if (!name) throw new Error('Name a file of client/test/editor/scenarios, such as `editing`.');
process.env.EDITOR_SCENARIO = name;
new Mocha({ slow, timeout, grep, failZero: true })
  .addFile('client/test/editor/vscode.e2e.ts')
  .run((failures) => process.exit(failures ? 1 : 0));
