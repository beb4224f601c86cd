// Packs the built extension as pascal-lsp.vsix.
import { statSync } from 'node:fs';
import { createVSIX } from '@vscode/vsce';

const packagePath = 'pascal-lsp.vsix';
const SIZE_LIMIT = 3_500_000;

await createVSIX({ packagePath, dependencies: false, allowMissingRepository: true, rewriteRelativeLinks: false });

const { size } = statSync(packagePath);
if (size >= SIZE_LIMIT) {
  console.error(`${packagePath} is ${size} bytes, and must stay under ${SIZE_LIMIT}. See .vscodeignore.`);
  process.exitCode = 1;
}
