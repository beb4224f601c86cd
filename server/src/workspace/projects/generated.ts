import { baseName } from '../file-names';
import type { UnitContext } from '../unit-context';
import { matches, type Disk } from './disk';
import { splitOptions } from './fpc-options';

const SCRIPT_LENGTH = 64_000;

/** Tells whether a build writes an include that is not on the disk. `command` runs in `home`, before the compiler. */
export function generatedIncludes(disk: Disk, home: string, command = ''): UnitContext['generatedInclude'] {
  const commandWithScripts = disk.memo(() => {
    const scripts = splitOptions(command).map((word) => disk.roughText(disk.resolve(home, word), SCRIPT_LENGTH));
    return [command, ...scripts].join('\n').toLowerCase();
  });
  const isIgnored = (name: string, folder: string): boolean => {
    const file = disk.findFile([folder], ['.gitignore']);
    const lines = file ? disk.roughText(file).toLowerCase().split(/\s+/) : [];
    return lines.some((line) => /^[^#!]/.test(line) && !line.endsWith('*') && matches(name, baseName(line)));
  };
  return (written, mainFile) => {
    const { dir, name: stem } = disk.path.parse(mainFile);
    const name = baseName(written).toLowerCase();
    // Lazarus makes it from the form.
    if (name === `${stem.toLowerCase()}.lrs` && disk.findFile([dir], [`${stem.toLowerCase()}.lfm`])) return 'resources';
    const isNamed = commandWithScripts()
      .split(/[^\w.-]+/)
      .includes(name);
    return isNamed || [home, ...disk.ancestors(dir)].some((folder) => isIgnored(name, folder))
      ? 'declarations'
      : undefined;
  };
}
