import type { Settings, UnitContext } from '../unit-context';
import { MODES } from './fpc-options';
import { isDescribed, type Project } from './project';

/** Settings, and the folder that their relative paths start from. */
export interface Layer {
  readonly settings: Settings;
  readonly base: string;
  /** The `pascal.json` that they come from. */
  readonly file?: string;
}

/** All that decides how one of the user's files is compiled. */
export interface Choice {
  readonly project: Project | undefined;
  /** A later layer overrides an earlier one. */
  readonly layers: readonly Layer[];
  /** The file has a Delphi form beside it, or uses units by Delphi's names. */
  readonly looksLikeDelphi: boolean;
}

export interface Judge {
  readonly dialect: UnitContext['dialect'];
  /** Delphi itself, rather than fpc in its `delphi` mode. */
  readonly isDelphi: boolean;
  /** The options are all that the compiler gets, so nothing is guessed. */
  readonly isStrict: boolean;
  readonly hasFpcOptions: boolean;
}

export const givesFpcOptions = ({ settings }: Layer): boolean => Boolean(settings.fpcOptions);

const namesDialect = ({ settings: { dialect } }: Layer): boolean =>
  dialect === 'course' || MODES.some((mode) => mode === dialect);

/** `mode` is what the options of the project and the layers come to. */
export function judgeOf({ project, layers, looksLikeDelphi }: Choice, mode: string | undefined): Judge {
  const named = layers.findLast(namesDialect);
  const withOptions = layers.findLast(givesFpcOptions);
  const hasFpcOptions = withOptions !== undefined;
  const isStrict = hasFpcOptions || project?.tool === 'lazarus';
  const judge = (name: string, reason: UnitContext['dialect']['reason'], isDelphi: boolean): Judge => ({
    dialect: { name, reason },
    isDelphi,
    isStrict,
    hasFpcOptions,
  });
  const reason = (named ?? withOptions)?.file ? 'project' : 'settings';
  if (named?.settings.dialect) return judge(named.settings.dialect, reason, named.settings.dialect === 'delphi');
  if (isStrict) return judge(mode ?? 'fpc', hasFpcOptions ? reason : 'project', false);
  if (project?.tool === 'delphi') return judge('delphi', isDescribed(project) ? 'project' : 'extension', true);
  return looksLikeDelphi ? judge('delphi', 'extension', true) : judge('auto', 'default', false);
}
