// Gives the server's and the command's bundles the form that the launcher expects, each with its compiled code.
import { createHash } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { setFlagsFromString } from 'node:v8';
import { Script } from 'node:vm';

/** One function, in ASCII, which loads fastest. V8 compares only a source's length, so the last line is its hash. */
function seal(bundle) {
  const escape = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  const code = `(function (module, exports, require) {${bundle.replace(/[\x80-\uffff]/g, escape)}})`;
  const hash = createHash('sha256').update(code).digest('hex').slice(0, 16);
  return { code: `${code}\n// ${hash}\n`, hash };
}

function compileWhole(code, filename) {
  setFlagsFromString('--no-lazy');
  const script = new Script(code, { filename });
  // V8 refuses a cache that was saved under other flags.
  setFlagsFromString('--lazy');
  return script.createCachedData();
}

/** `stem` is the bundle's path without `.js`. */
export function sealWithCache(stem) {
  const { code, hash } = seal(readFileSync(`${stem}.js`, 'utf8'));
  writeFileSync(`${stem}.js`, code);
  writeFileSync(`${stem}-${hash}-${process.arch}.cache`, compileWhole(code, `${stem}.js`));
}
