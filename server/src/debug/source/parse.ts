import { render } from '../../diagnostics/diagnostic';
import type { CompileOptions } from '../../syntax/compile-options';
import { parseExpressionText } from '../../syntax/parse-expression';
import { parseModule } from '../../syntax/parse-module';
import type { IncludeResolver } from '../../syntax/parsed-module';
import type { Expression } from '../../syntax/tree';
import { rootsOf } from '../../syntax/walk';
import { SourceFile } from '../../text/source-file';
import type { Image } from '../dwarf/image';
import { DebugError } from '../messages';
import { Declarations } from './declarations';

/** The program has been compiled, so the reading only needs to be generous. */
const OPTIONS: CompileOptions = {
  mode: 'lenient',
  strict: false,
  defines: new Map(),
  directives: [],
  pointerSize: 8,
  unitScopes: [],
};

const NO_CONDITIONS = { isDeclared: () => false, constant: () => undefined, measure: () => undefined };

/** The symbols of the build are not recorded, so code under others may be missed. Its names are then guessed. */
export function readDeclarations(file: SourceFile, includes: IncludeResolver, image: Image): Declarations {
  const { os, cpu, pointerSize } = image;
  const symbols = ['FPC', `CPU${cpu}`, `CPU${pointerSize * 8}`, os, os === 'windows' ? 'MSWINDOWS' : 'UNIX'];
  const defines = new Map(symbols.map((symbol) => [symbol.toUpperCase(), undefined]));
  const module = parseModule(file, { ...OPTIONS, defines, pointerSize }, includes, NO_CONDITIONS);
  const head = module.head();
  return new Declarations(head.name?.name.text, rootsOf(head, module.tail()));
}

export function parseExpression(text: string): Expression {
  const file = new SourceFile('watch.pas', text.replace(/;\s*$/, ''));
  const { expression, diagnostics } = parseExpressionText(file, OPTIONS);
  const error = diagnostics.find(({ message }) => message.severity === 'error');
  if (!error) return expression;
  const { message, args } = error;
  throw new DebugError({ en: '{0}', ru: '{0}' }, { en: render(message, args, 'en'), ru: render(message, args, 'ru') });
}
