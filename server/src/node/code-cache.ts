import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { Script } from 'node:vm';

export interface Bundle {
  start(installFolder: string): void;
}

/** Runs a bundle. */
export function loadBundle(path: string): Bundle {
  const script = new Script(`(function (module, exports, require) {${readFileSync(path, 'utf8')}\n})`, {
    filename: path,
  });
  const module = { exports: {} };
  script.runInThisContext()(module, module.exports, createRequire(path));
  return module.exports as Bundle;
}
