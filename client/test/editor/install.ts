import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import path from 'node:path';
import { findProgram } from '../../src/run/find-program';

const CODE_SERVER_VERSION = '4.100.3';

function run(cwd: string, program: string, ...args: string[]) {
  execFileSync(program, args, { cwd, stdio: 'inherit', env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } });
}

/** The path of a program, after installing its Debian package if it is absent. */
export function systemProgram(name: string, debianPackage = name): string {
  if (!findProgram(name) && findProgram('apt-get') && process.getuid?.() === 0) {
    run('.', 'apt-get', 'update', '-qq');
    run('.', 'apt-get', 'install', '-qqy', '--no-install-recommends', debianPackage);
  }
  const found = findProgram(name);
  if (!found) throw new Error(`The editor test needs \`${name}\`: install the package ${debianPackage}.`);
  return found;
}

function installCodeServer(folder: string) {
  systemProgram('g++');
  systemProgram('make');
  systemProgram('python3');
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  writeFileSync(path.join(folder, 'package.json'), '{ "private": true }');

  // The packages' own install scripts download binaries, so the native modules that matter are compiled here instead.
  const compile = (cwd: string, name: string) => run(cwd, 'npm', 'explore', name, '--', 'node-gyp rebuild --silent');
  run(folder, 'npm', 'install', '--ignore-scripts', '--save-exact', `code-server@${CODE_SERVER_VERSION}`);
  run(folder, 'env', 'npm_config_build_from_source=true', 'npm', 'rebuild', 'argon2');
  const vscode = path.join(folder, 'node_modules/code-server/lib/vscode');
  run(vscode, 'npm', 'install', '--ignore-scripts', '--omit=dev');
  for (const name of ['@vscode/spdlog', 'native-watchdog', 'node-pty']) compile(vscode, name);
  symlinkSync('node_modules', path.join(vscode, 'node_modules.asar'));
  mkdirSync(path.join(vscode, 'node_modules/@vscode/ripgrep/bin'), { recursive: true });
  symlinkSync(ripgrep(), path.join(vscode, 'node_modules/@vscode/ripgrep/bin/rg'));
}

const ripgrep = () => systemProgram('rg', 'ripgrep');

/** The entry script of code-server, the npm package that carries VS Code. It is installed once, in the user's cache. */
export function codeServerEntry(): string {
  const cache = process.env.XDG_CACHE_HOME ?? path.join(homedir(), '.cache');
  const folder = path.join(cache, 'pascal-lsp', `code-server-${CODE_SERVER_VERSION}`);
  const finished = path.join(folder, 'installed');
  ripgrep();
  if (!existsSync(finished)) {
    installCodeServer(folder);
    writeFileSync(finished, '');
  }
  return path.join(folder, 'node_modules/code-server/out/node/entry.js');
}
