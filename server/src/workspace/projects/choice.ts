import type { Mode } from '../../syntax/dialect';
import type { Settings, UnitContext } from '../unit-context';
import { DIALECTS } from './fpc-options';
import { isDescribed, type Build } from './project';
import type { Target } from './target';

/** Settings, and the folder that their relative paths start from. */
export interface Layer {
  readonly settings: Settings;
  readonly base: string;
  /** The `pascal.json` that they come from. */
  readonly file?: string;
}

/** All that decides how one of the user's files is compiled. */
export interface Choice {
  /** Undefined for a file of no project. */
  readonly build?: Build;
  /** A later layer overrides an earlier one. */
  readonly layers: readonly Layer[];
  /** The file has a Delphi form beside it, or uses units by Delphi's names. */
  readonly looksLikeDelphi?: boolean;
  readonly looksLikePascalAbc?: boolean;
  /** For a file of no project that is for another system. */
  readonly target?: Target;
  /** The file is given to fpc in this mode, whoever it was written for. */
  readonly fpcMode?: Mode;
}

type Reason = UnitContext['dialect']['reason'];

export interface Judge {
  readonly dialect: UnitContext['dialect'];
  /** Delphi itself, rather than fpc in its `delphi` mode. */
  readonly isDelphi: boolean;
  /** The options are all that the compiler gets, so nothing is guessed. */
  readonly isStrict: boolean;
  readonly hasFpcOptions: boolean;
}

export const givesFpcOptions = ({ settings }: Layer): boolean => Boolean(settings.fpcOptions);

/** What the last layer that sets a field says, with that layer. */
export function named(
  layers: readonly Layer[],
  field: 'project' | 'configuration' | 'target',
): { value: string; base: string } | undefined {
  const layer = layers.findLast(({ settings }) => settings[field]);
  return layer && { value: layer.settings[field]!, base: layer.base };
}

const namesDialect = ({ settings: { dialect } }: Layer): boolean =>
  dialect !== 'auto' && DIALECTS.some((name) => name === dialect);

/** `mode` is what the options of the project and the layers come to. */
export function judgeOf(
  { build, layers, looksLikeDelphi, looksLikePascalAbc, fpcMode }: Choice,
  mode: string | undefined,
): Judge {
  const project = build?.project;
  const chosen = layers.findLast(namesDialect);
  const withOptions = layers.findLast(givesFpcOptions);
  const hasFpcOptions = withOptions !== undefined;
  const isStrict = hasFpcOptions || project?.tool === 'lazarus';
  const judge = (name: string, reason: Reason): Judge => ({
    dialect: { name, reason },
    isDelphi: false,
    isStrict,
    hasFpcOptions,
  });
  const delphi = (reason: Reason): Judge => ({ ...judge('delphi', reason), isDelphi: true });
  const reason = (chosen ?? withOptions)?.file ? 'project' : 'settings';
  if (fpcMode) return judge(fpcMode, reason);
  if (chosen?.settings.dialect === 'delphi') return delphi(reason);
  if (chosen?.settings.dialect) return judge(chosen.settings.dialect, reason);
  if (isStrict) return judge(mode ?? 'fpc', hasFpcOptions ? reason : 'project');
  if (project?.tool === 'delphi') return delphi(isDescribed(project) ? 'project' : 'extension');
  if (looksLikePascalAbc) return judge('pascalabc', 'extension');
  return looksLikeDelphi ? delphi('extension') : judge('auto', 'default');
}
