import { render, severityOf, type Diagnostic } from '../../src/diagnostics/diagnostic';
import { SourceFile } from '../../src/text/source-file';
import { spanIn } from '../../src/text/span';
import type { Host } from '../../src/workspace/host';
import { ProjectSystem } from '../../src/workspace/projects/project-system';
import type { Settings } from '../../src/workspace/unit-context';
import { MemoryHost, type Content } from '../support/memory-host';

export const PROGRAM = 'begin end.';

/** Empty units at these paths. */
export const units = (...paths: string[]) =>
  Object.fromEntries(paths.map((path) => [path, 'unit u; interface implementation end.']));

export const SOURCES = '/usr/share/fpcsrc/3.2.2';

/** A small Free Pascal, laid out as on Debian. */
export const FREE_PASCAL = {
  '/usr/bin/fpc': '',
  '/usr/lib/x86_64-linux-gnu/fpc/3.2.2/units/x86_64-linux/zip/sealed.ppu': '',
  [`${SOURCES}/rtl/inc/systemh.inc`]: '',
  [`${SOURCES}/rtl/objpas/sysutils/sysutilh.inc`]: '',
  [`${SOURCES}/packages/net/fpmake.pp`]: `
    const Desktops = AllUnixOSes - [darwin];
    P.Options.Add('-S2h'); P.SourcePath.Add('src');
    // P.SourcePath.Add('old');
    P.SourcePath.Add('src/win', AllWindowsOSes); P.SourcePath.Add('src/x', Desktops);
    P.IncludePath.Add('src/$(OS)');`,
  [`${SOURCES}/packages/net/src/linux/port.inc`]: '',
  [`${SOURCES}/packages/amiga/fpmake.pp`]: "P.OSes := [amiga]; P.SourcePath.Add('src');",
  ...units(
    ...['rtl/linux/system.pp', 'rtl/win64/system.pp', 'rtl/bsd/system.pp', 'rtl/unix/sysutils.pp', 'rtl/unix/dos.pp']
      .concat(['net/src/web.pp', 'net/src/win/wire.pp', 'net/src/x/wire.pp'].map((path) => `packages/${path}`))
      .concat(['packages/net/old/relic.pp', 'packages/amiga/src/exec.pp', 'rtl/objpas/math.pp'])
      .map((path) => `${SOURCES}/${path}`),
  ),
};

const describe = (diagnostic: Diagnostic) =>
  `${severityOf(diagnostic)}: ${render(diagnostic.message, diagnostic.args, 'en')}`;

/** A project system over files in memory. Names are relative to the one workspace folder. */
export function machine(files: Record<string, Content>, settings: Settings = {}, platform?: Host['platform']) {
  const host = new MemoryHost(files, platform);
  const projects = new ProjectSystem(host, { settings, folders: [host.root], trusted: false });
  const context = (from = 'main.pas') => projects.contextFor(host.pathOf(from));
  const find = (name: string, from = 'main.pas') => context(from).findUnit(name, undefined, host.pathOf(from), []);
  const short = (path: string | undefined) =>
    path?.replace(host.root, '.').replace(SOURCES, 'fpc').replaceAll('\\', '/');
  return {
    host,
    projects,
    context,
    find,
    unit: (name: string, from?: string) => short(find(name, from)?.path),
    include: (name: string, from = 'main.pas') =>
      short(context(from).findInclude(name, host.pathOf(from), host.pathOf(from), [])),
    missing: (name: string, from = 'main.pas') =>
      describe(context(from).missingUnit(name, spanIn(new SourceFile(from, ''), 0, 0), host.pathOf(from))),
    problems: () => projects.problems().map(describe),
  };
}
