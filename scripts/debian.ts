import { spawnSync } from 'node:child_process';

/** Installs Debian packages when run as root, as in CI, and otherwise does nothing. */
export function installPackages(...names: string[]): void {
  if (process.getuid?.() !== 0) return;
  const options = { stdio: 'inherit', env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } } as const;
  spawnSync('apt-get', ['update', '-qq'], options);
  spawnSync('apt-get', ['install', '-qqy', '--no-install-recommends', ...names], options);
}
