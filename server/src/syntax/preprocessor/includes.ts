import { files } from '../../diagnostics/catalogue/files';
import { limits } from '../../diagnostics/catalogue/limits';
import { preprocessor } from '../../diagnostics/catalogue/preprocessor';
import { LIMITS } from '../../diagnostics/limits';
import type { SourceFile } from '../../text/source-file';
import { endOf, startOf, type Span } from '../../text/span';
import { internText } from '../lexer/spellings';
import { Token } from '../lexer/token';
import type { MissingInclude } from '../parsed-module';
import type { Preprocessor } from './preprocessor';
import type { WrittenDirective } from './written-directive';
import type { Frame } from './state';

const NUMERIC_FACTS = /^%(?:linenum|date(?:year|month|day)|time(?:hour|minute|second))%?$/i;

/** `{$I %DATE%}` and its like are literals whose values only a build knows, so each gets a stand-in of its type. */
export function factToken(name: string): [kind: Token, value: number] {
  if (NUMERIC_FACTS.test(name)) return [Token.Integer, internText('1')];
  return [Token.Text, internText(`'${name.replaceAll("'", '')}'`)];
}

function isOpen(file: SourceFile, innermost: Frame): boolean {
  for (let frame: Frame | undefined = innermost; frame; frame = frame.parent) if (frame.file === file) return true;
  return false;
}

/** Past a limit no more files are included, so that includes which multiply give one error and end. */
function isWithinLimits(source: Preprocessor, file: SourceFile, name: string, span: Span): boolean {
  const { frame, spent } = source;
  if (spent.inclusions === Infinity) return false;
  if (frame.depth >= LIMITS.includeDepth) {
    source.report(isOpen(file, frame) ? limits.includeCycle : limits.includeDepth, span, name, LIMITS.includeDepth);
  } else if (file.length > LIMITS.fileCharacters) source.report(files.tooLarge, span, name, LIMITS.fileCharacters);
  else if (++spent.inclusions > LIMITS.inclusions) source.report(limits.inclusions, span, LIMITS.inclusions);
  else return true;
  spent.inclusions = Infinity;
  source.isEntangled = true;
  return false;
}

/** Starts to read the file that a directive names. Returns its name if it cannot be read. */
export function include(source: Preprocessor, directive: WrittenDirective): MissingInclude | undefined {
  const { argument, argumentStart, span } = directive;
  const [written, quoted] = /^'([^']*)'|^\S*/.exec(argument) ?? [''];
  const given = quoted ?? written.replace(/^"(.*)"$/, '$1');
  if (given.startsWith('%')) return void source.emit(...factToken(given), startOf(span), endOf(span), true);

  const { frame } = source;
  const name = given.replace(/^\*/, () => /([^\\/]*?)(?:\.[^.\\/]*)?$/.exec(frame.file.path)?.[1] ?? '');
  const nameSpan = { origin: span.origin, start: argumentStart, end: argumentStart + written.length };
  if (!name) return void source.report(preprocessor.includeNameExpected, span);
  const file = source.environment.includes.findInclude(name, frame.file, source.state.includePaths);
  if (file === 'missing') source.report(preprocessor.includeMissing, nameSpan, name);
  else if (file === 'notAFile') source.report(preprocessor.includeNotAFile, nameSpan, name);
  else if (isWithinLimits(source, file, name, nameSpan)) {
    source.notes.push({ kind: 'inclusion', value: { span: nameSpan, file } });
    return void source.seek({ file, parent: frame, includedAt: span, depth: frame.depth + 1 }, 0);
  }
  return { span: nameSpan, name };
}
