// Builds the command when npm packs the project or installs it from git.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';

// A global install from git leaves out devDependencies, and the build needs them.
if (!existsSync('node_modules/esbuild')) {
  execSync('npm ci --global=false --include=dev --ignore-scripts', { stdio: 'inherit' });
}
await import('./build.mjs');
