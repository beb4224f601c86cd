import type { Settings } from '../unit-context';
import type { Disk } from './disk';
import { firstOf, lazy } from './lazy';
import { DEFAULT_FPC_VERSION } from './target';

/** `*` stands for a version; the newest wins. `{prefix}` is the folder above the compiler's `bin`. */
const USUAL_PLACES = {
  unix: {
    compiler: ['/usr/bin', '/usr/local/bin', '/opt/homebrew/bin', '/opt/local/bin', '~/fpcupdeluxe/fpc/bin/*'],
    installation: ['{prefix}/lib/fpc/*', '{prefix}/lib64/fpc/*', '{prefix}/lib/*-linux-gnu*/fpc/*'],
    sources: [
      '{prefix}/share/fpcsrc/{version}',
      '{prefix}/share/fpcsrc',
      '{prefix}/share/src/fpc-{version}',
      '{prefix}/lib/fpc/src',
      '{prefix}/../fpcsrc',
      '/usr/share/fpcsrc/*',
      '/usr/share/fpcsrc',
      '/usr/local/share/fpcsrc/*',
      '/usr/local/share/fpcsrc',
      '/usr/lib/fpc/src',
    ],
    lazarus: [
      '{prefix}/../lazarus',
      '/usr/lib/lazarus/*',
      '/usr/share/lazarus/*',
      '/usr/lib/lazarus',
      '/usr/lib64/lazarus',
      '/usr/share/lazarus',
      '/usr/local/share/lazarus',
      '/Applications/Lazarus',
      '/Developer/lazarus',
      '~/lazarus',
    ],
  },
  windows: {
    compiler: ['C:/lazarus/fpc/*/bin/*', 'C:/FPC/*/bin/*', 'C:/fpcupdeluxe/fpc/bin/*'],
    installation: [],
    sources: ['{prefix}/source', '{prefix}/../fpcsrc'],
    lazarus: ['{prefix}/../..', '{prefix}/../lazarus', 'C:/lazarus'],
  },
};

const versionIn = (path: string | undefined): string | undefined => path?.match(/\b[2-9]\.\d\.\d\b/g)?.at(-1);

/** An installed Free Pascal and Lazarus, found by looking at the disk: no program is run. */
export class Toolchain {
  readonly compiler: string | undefined;
  /** The folder that holds `units`. */
  readonly installation: string | undefined;
  /** The folder that holds the sources `rtl` and `packages`. */
  readonly sources: string | undefined;
  readonly version: string = DEFAULT_FPC_VERSION;
  readonly lazarus = lazy(() => {
    const named = [this.settings.lazarusPath, this.disk.host.environment.LAZARUSDIR];
    return this.enabled ? this.firstWith('lcl', [...named, ...this.places.lazarus]) : undefined;
  });

  private readonly enabled: boolean;
  private readonly places: (typeof USUAL_PLACES)['unix'];
  private readonly prefix: string | undefined;

  constructor(
    private readonly disk: Disk,
    private readonly settings: Settings,
    private readonly base: string,
  ) {
    const { host, path } = disk;
    this.enabled = settings.toolchain !== 'off';
    this.places = USUAL_PLACES[host.platform === 'win32' ? 'windows' : 'unix'];
    if (!this.enabled) return;
    this.compiler = this.findCompiler();
    const above = this.compiler ? [...disk.ancestors(path.dirname(host.realPath(this.compiler)))] : [];
    const home = above.find((folder) => /^(bin|lib|lib64)$/i.test(path.basename(folder)));
    this.prefix = home && path.dirname(home);
    const named = host.environment.FPCDIR;
    this.installation = this.firstWith('units', [above[0], '{prefix}', named, ...this.places.installation]);
    this.version = versionIn(this.installation) ?? this.version;
    this.sources = this.firstWith('rtl/inc', [settings.fpcSourcePath, named, ...this.places.sources]);
    this.version = versionIn(this.sources) ?? versionIn(this.installation) ?? this.versionInSources() ?? this.version;
  }

  get isInstalled(): boolean {
    return this.installation !== undefined || this.sources !== undefined;
  }

  /** The `fpc.cfg` that the compiler would read if it were started in `folder`. */
  configuration(folder: string): string | undefined {
    if (!this.enabled) return undefined;
    const { host, path } = this.disk;
    const beside = this.compiler && path.dirname(this.compiler);
    const shared = [host.environment.PPC_CONFIG_PATH, beside, this.prefix && path.join(this.prefix, 'etc'), '/etc'];
    return [`${folder}/fpc.cfg`, '~/.fpc.cfg', ...shared.filter(Boolean).map((place) => `${place}/fpc.cfg`)]
      .map((file) => this.disk.resolve(folder, file))
      .find((file) => host.kindOf(file) === 'file');
  }

  /** A build of the trunk, as fpcupdeluxe makes, has no number in its folders' names. */
  private versionInSources(): string | undefined {
    const text = this.sources && this.disk.roughText(this.disk.path.join(this.sources, 'compiler', 'version.pas'));
    const parts = ['version', 'release', 'patch'].map(
      (part) => new RegExp(`\\b${part}_nr\\s*=\\s*'(\\d+)'`).exec(text ?? '')?.[1],
    );
    return parts.every(Boolean) ? parts.join('.') : undefined;
  }

  private findCompiler(): string | undefined {
    const { host, path } = this.disk;
    const program = host.platform === 'win32' ? 'fpc.exe' : 'fpc';
    const named = [this.settings.compilerPath, host.environment.PP]
      .flatMap((place) => (place ? [this.disk.resolve(this.base, place)] : []))
      .find((file) => this.disk.locate(file) && host.kindOf(file) === 'file');
    if (named) return named;
    const onPath = (host.environment.PATH ?? host.environment.Path ?? '').split(path.delimiter);
    const bundled = [this.settings.lazarusPath, host.environment.LAZARUSDIR].map((at) => at && `${at}/fpc/*/bin/*`);
    const folder = this.firstWith(program, [
      this.settings.compilerPath,
      ...bundled,
      ...onPath,
      ...this.places.compiler,
    ]);
    return folder && path.join(folder, program);
  }

  private firstWith(content: string, patterns: readonly (string | undefined)[]): string | undefined {
    const { disk } = this;
    return firstOf(patterns, (pattern) => {
      if (!pattern || (pattern.includes('{prefix}') && !this.prefix)) return undefined;
      const written = pattern.replace('{prefix}', () => this.prefix ?? '').replace('{version}', this.version);
      return disk
        .glob(disk.resolve(this.base, written))
        .filter((folder) => disk.host.kindOf(disk.path.join(folder, content)))
        .map((folder) => disk.host.realPath(folder))
        .reduce<string | undefined>((best, folder) => (best && best > folder ? best : folder), undefined);
    });
  }
}
