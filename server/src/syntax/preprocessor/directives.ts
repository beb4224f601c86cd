import { preprocessor } from '../../diagnostics/catalogue/preprocessor';
import type { Message } from '../../diagnostics/diagnostic';
import { Anchor } from '../../text/anchor';
import type { SourceFile } from '../../text/source-file';
import type { CompileOptions, Switches } from '../dialect';
import { dialectOf, modeNamed } from '../dialects/table';
import { valueOf } from './condition';
import { obeyConditional, symbolIn } from './conditionals';
import { include } from './includes';
import { initialSwitches, withMode } from './modes';
import type { Preprocessor } from './preprocessor';
import type { WrittenDirective } from './written-directive';
import type { Checkpoint, Definition, Stack } from './state';
import { withLocalsOf, withModeSwitch, withSwitch } from './switch-directives';

const USER_MESSAGES = new Map<string, Message>([
  ['error', preprocessor.userError],
  ['fatal', preprocessor.userError],
  ['stop', preprocessor.userError],
  ['warning', preprocessor.userWarning],
  ['warn', preprocessor.userWarning],
]);

/** The symbols that come with a mode and its switches. */
function symbolsOf({ dialect: { symbol }, features }: Switches): string[] {
  return [...(symbol ? [symbol] : []), ...(features.unicodestrings ? ['FPC_UNICODESTRINGS', 'UNICODE'] : [])];
}

function changeMode(source: Preprocessor, switches: Switches): void {
  const [before, after] = [symbolsOf(source.state.switches), symbolsOf(switches)];
  for (const name of new Set([...before, ...after])) {
    source.define({ name, isDefined: after.includes(name), value: undefined });
  }
  source.setSwitches(switches);
  source.tokens.useStyle(source.style);
}

function obeyMode(source: Preprocessor, { word, argument, span }: WrittenDirective): void {
  if (!source.isAtHeading) return source.report(preprocessor.lateMode, span, word);
  const { switches } = source.state;
  if (word === 'modeswitch') {
    const changed = withModeSwitch(switches, argument);
    return changed ? changeMode(source, changed) : source.report(preprocessor.unknownModeSwitch, span, argument);
  }
  const mode = modeNamed(symbolIn(argument).toLowerCase());
  if (!mode) return source.report(preprocessor.unknownMode, span, argument);
  const { options } = source.environment;
  if (source.hasNamedMode && !dialectOf(options, mode).mayRepeatMode)
    return source.report(preprocessor.secondMode, span);
  source.hasNamedMode = true;
  changeMode(source, withMode(switches, mode, options));
}

/** An include that is not there may have set any switch, and the mode where that is still open. */
function obeyInclude(source: Preprocessor, directive: WrittenDirective): void {
  const missing = include(source, directive);
  if (!missing) return;
  source.notes.push({ kind: 'missingInclude', value: missing });
  const switches = { ...source.state.switches, missingInclude: missing.name };
  const mayHaveSetMode = source.isAtHeading && !source.hasNamedMode && !switches.dialect.usesDelphiLibrary;
  if (mayHaveSetMode) changeMode(source, withMode(switches, 'lenient', source.environment.options));
  else source.setSwitches(switches);
}

export function define(source: Preprocessor, { word, argument, span }: WrittenDirective): void {
  const name = symbolIn(argument);
  if (!name) return source.report(preprocessor.symbolExpected, span, word);
  const rest = argument.slice(name.length).trimStart();
  let value: string | undefined;
  if (word === 'setc') value = String(valueOf(source, rest.replace(/^:?=/, ''), span) ?? false);
  else if (word === 'definec') value = rest;
  else if (word === 'define' && source.state.switches.macros && rest.startsWith(':=')) value = rest.slice(2);
  source.define({ name, isDefined: !word.startsWith('undef'), value });
}

function obeyMessage(source: Preprocessor, { word, argument, span }: WrittenDirective): void {
  const level = word === 'message' ? symbolIn(argument).toLowerCase() : word;
  const text = word === 'message' ? argument.slice(level.length).trim() : argument;
  const message = USER_MESSAGES.get(level === 'errorc' ? 'error' : level);
  // An include that was not found may have defined the symbol whose absence the source complains of.
  if (message && source.state.switches.missingInclude === undefined)
    source.report(message, span, text.replace(/^'(.*)'$/, '$1'));
}

/** `{$R+,Q-}` is a list of directives. */
function withSwitches(switches: Switches, word: string, argument: string): Switches | undefined {
  if (!/^[a-z]\d*$/.test(word) || !/^[+-]?,/.test(argument)) return withSwitch(switches, word, argument);
  return `${word}${argument}`.split(',').reduce((current, item) => withSwitchText(current, item), switches);
}

function withSwitchText(switches: Switches, text: string): Switches {
  const word = symbolIn(text).toLowerCase();
  const argument = text.slice(word.length).trim();
  return (
    (word === 'modeswitch' ? withModeSwitch(switches, argument) : withSwitch(switches, word, argument)) ?? switches
  );
}

/** Delphi's flags may be constants of any unit, joined in any way, so only Free Pascal's verdict is known. */
function checkFlags(source: Preprocessor, { word, argument, span }: WrittenDirective): void {
  if (!source.environment.options.strict || source.state.switches.dialect.usesDelphiLibrary) return;
  const value = valueOf(source, argument, span);
  if (value !== undefined && typeof value !== 'bigint') source.report(preprocessor.wrongSetting, span, word, argument);
}

function obeyOther(source: Preprocessor, { word, argument, span }: WrittenDirective): void {
  const { state } = source;
  const { hasPushOpt } = state.switches.dialect;
  if (word === 'push' || (word === 'pushopt' && hasPushOpt))
    source.state = { ...state, pushed: { top: state.switches, rest: state.pushed } };
  else if (word === 'pop' || (word === 'popopt' && hasPushOpt)) {
    if (!state.pushed) return source.report(preprocessor.popWithoutPush, span);
    source.state = { ...state, switches: withLocalsOf(state.switches, state.pushed.top), pushed: state.pushed.rest };
  } else if (word === 'includepath') {
    const paths = argument.split(';').map((path) => path.trim().replace(/^['"](.*)['"]$/, '$1'));
    source.state = { ...state, includePaths: [...state.includePaths, ...paths] };
  } else {
    const switches = withSwitches(state.switches, word, argument);
    if (switches) source.setSwitches(switches);
    else source.report(preprocessor.wrongSetting, span, word, argument);
  }
  source.notes.push({ kind: 'directive', value: { span, word, argument } });
}

export function obey(source: Preprocessor, directive: WrittenDirective): void {
  if (obeyConditional(source, directive)) return;
  const { hasSetcDirectives } = source.state.switches.dialect;
  switch (directive.word) {
    case 'define':
    case 'undef':
      return define(source, directive);
    case 'setc':
    case 'definec':
    case 'undefc':
      return hasSetcDirectives ? define(source, directive) : undefined;
    case 'i':
    case 'include':
      return /^[+-]/.test(directive.argument) ? obeyOther(source, directive) : obeyInclude(source, directive);
    case 'mode':
    case 'modeswitch':
      return obeyMode(source, directive);
    case 'setpeflags':
    case 'setpeoptflags':
      return checkFlags(source, directive);
    case 'errorc':
      return hasSetcDirectives ? obeyMessage(source, directive) : undefined;
    case 'error':
    case 'fatal':
    case 'stop':
    case 'warning':
    case 'message':
      return obeyMessage(source, directive);
    default:
      return obeyOther(source, directive);
  }
}

/** The start of a file, with the options' mode and directives obeyed. */
export function startOfFile(file: SourceFile, options: CompileOptions): Checkpoint {
  const switches = options.directives.reduce(withSwitchText, initialSwitches(options));
  let definitions: Stack<Definition> | undefined;
  for (const name of symbolsOf(switches)) {
    definitions = { top: { name, isDefined: true, value: undefined }, rest: definitions };
  }
  return {
    state: { switches, definitions, conditionals: undefined, pushed: undefined, includePaths: [] },
    frame: { file, parent: undefined, includedAt: undefined, depth: 0 },
    // instantfpc runs a file that starts like a shell script.
    at: new Anchor(file, !options.strict && file.slice(0, 2) === '#!' ? file.lineStart(1) : 0),
  };
}
