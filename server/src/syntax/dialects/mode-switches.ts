// prettier-ignore
/** What `{$modeswitch}` sets, under the names that it takes. */
export const MODE_SWITCHES = [
  'class', 'objpas', 'result', 'pchartostring', 'cvar', 'nestedcomments', 'classicprocvars', 'macprocvars',
  'repeatforward', 'pointertoprocvar', 'autoderef', 'initfinal', 'ansistrings', 'out', 'defaultparameters',
  'hintdirective', 'duplicatelocals', 'properties', 'allowinline', 'exceptions', 'objectivec1', 'objectivec2',
  'nestedprocvars', 'nonlocalgoto', 'advancedrecords', 'isounaryminus', 'systemcodepage', 'finalfields',
  'unicodestrings', 'typehelpers', 'cblocks', 'isoio', 'isoprogramparas', 'isomod', 'arrayoperators', 'multihelpers',
  'arraytodynarray', 'prefixedattributes',
  // From Free Pascal 3.3.1.
  'underscoreisseparator', 'implicitfunctionspecialization', 'functionreferences', 'anonymousfunctions',
  'multilinestrings',
] as const;

export type ModeSwitch = (typeof MODE_SWITCHES)[number];

/** The switches that refuse something. The others allow something. */
export const DEMANDING_SWITCHES: readonly ModeSwitch[] = ['repeatforward', 'classicprocvars'];

/** The first Free Pascal, as `FPC_FULLVERSION` counts, with anonymous functions and the other late switches. */
export const FPC_TRUNK = 30301;
