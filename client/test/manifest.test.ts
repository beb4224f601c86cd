import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { globSync } from 'tinyglobby';
import clientRussian from '../../l10n/bundle.l10n.ru.json';
import manifest from '../../package.json';
import english from '../../package.nls.json';
import russian from '../../package.nls.ru.json';

const { contributes } = manifest;
const captures = (text, pattern) => [...new Set([...text.matchAll(pattern)].map((match) => match[1]))].sort();

describe('the extension manifest', () => {
  it('has each of its strings in English and Russian', () => {
    const keys = captures(JSON.stringify(manifest), /"%([\w.-]+)%"/g);
    assert.deepEqual(Object.keys(english).sort(), keys);
    assert.deepEqual(Object.keys(russian).sort(), keys);
  });

  it("has each of the client's strings in Russian", () => {
    const source = globSync('client/src/**/*.ts').map((file) => readFileSync(file, 'utf8'));
    assert.deepEqual(Object.keys(clientRussian).sort(), captures(source.join(''), /l10n\.t\(\s*'([^']+)'/g));
  });

  it('names only files that exist', () => {
    const files = captures(JSON.stringify(manifest), /"((?:\.\/|media\/)[\w./-]+)"/g);
    assert.ok(files.includes(manifest.icon));
    assert.deepEqual(
      files.filter((file) => !existsSync(file)),
      [],
    );
  });

  it('has the settings that docs/settings.md describes', () => {
    const described = captures(readFileSync('docs/settings.md', 'utf8'), /^\| `([\w.]+)` +\|[^|]+\|[^|]+\|$/gm);
    assert.deepEqual(
      described.map((name) => `pascal.${name}`),
      Object.keys(contributes.configuration.properties).sort(),
    );
  });

  it('starts the server for each language', () => {
    for (const { id } of contributes.languages) assert.ok(manifest.activationEvents.includes(`onLanguage:${id}`), id);
  });
});

describe('the problem matcher', () => {
  const pattern = new RegExp(contributes.problemMatchers[0].pattern.regexp);
  const fields = (line) => pattern.exec(line)?.slice(1).join('|');

  it("reads fpc's and lazbuild's messages", () => {
    assert.equal(fields('/a (1)/p.pas(3,5) Error: Illegal expression'), '/a (1)/p.pas|3|5|Error||Illegal expression');
    assert.equal(fields('C:\\p.pas(7) Warning: (5036) Not set'), 'C:\\p.pas|7||Warning|5036|Not set');
  });

  it('skips the closing count of errors', () => {
    assert.equal(fields('p.pas(9) Fatal: There were 1 errors compiling module, stopping'), undefined);
    assert.equal(fields('p.pas(9) Fatal: (10026) There were 2 errors compiling module, stopping'), undefined);
  });
});

describe('indentation of Pascal', () => {
  const { indentationRules } = JSON.parse(readFileSync('syntaxes/pascal.configuration.json', 'utf8'));
  const { pattern, flags } = indentationRules.increaseIndentPattern;
  const opens = (line) => new RegExp(pattern, flags).test(line);

  it('deepens after a line that opens a block', () => {
    const lines = ['BEGIN', "if c = '{' then begin // why", 'case a / b of', 'T = class(TObject)', 'repeat { x }'];
    for (const line of lines) assert.ok(opens(line), line);
  });

  it('stays after any other', () => {
    for (const line of ['// begin', "s := 'begin", 'T = class;', 'begin end;', 'rebegin'])
      assert.ok(!opens(line), line);
  });
});
