import { phrase, severityOf } from '../../diagnostics/diagnostic';
import { lineEndOf } from '../../text/edits';
import { fileOf, type Span, spanIn, startOf } from '../../text/span';
import type { QuickFix } from './quick-fix';

const TITLE = phrase('Check this file as PascalABC.NET', 'Проверять этот файл как PascalABC.NET');

const lineOf = (span: Span): number => fileOf(span).positionAt(startOf(span)).line;

/** For what is a mistake in other Pascal and right in PascalABC.NET. A comment that names the dialect decides it. */
export const readAsPascalAbc: QuickFix = {
  mends: 'any error',
  changesDialect: true,
  example: {
    before: "begin <|>Print('Hello') end.",
    after: "// PascalABC.NET\nbegin Print('Hello') end.",
  },

  fixes({ workspace, diagnostic, cursor: { module, file } }) {
    const errors = file === module.file ? workspace.pascalAbc.errorsAsPascalAbc(file) : undefined;
    const present = module.diagnostics().filter((each) => severityOf(each) === 'error');
    // It must mend this line, and spoil no other.
    const wrongLines = new Set(present.map(({ span }) => lineOf(span)));
    wrongLines.delete(lineOf(diagnostic.span));
    if (!errors?.every(({ span }) => wrongLines.has(lineOf(span)))) return [];
    return [
      { title: TITLE, args: [], edits: [{ span: spanIn(file, 0, 0), text: `// PascalABC.NET${lineEndOf(file)}` }] },
    ];
  },
};
