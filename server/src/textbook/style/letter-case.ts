import { style } from '../../diagnostics/catalogue/style';
import { teachingPhrases } from '../../diagnostics/catalogue/teaching';
import type { Diagnostic, Message } from '../../diagnostics/diagnostic';
import { inCase, type KeywordCase } from '../../ide/format/options';
import type { Sheet } from '../../ide/format/sheet';
import { symbolOf } from '../../semantics/annotations';
import type { Name } from '../../syntax/tree';
import { endOf, fileOf, type Span, spanIn, textOf } from '../../text/span';

function respell(message: Message, span: Span, text: string): Diagnostic {
  return {
    message,
    span,
    args: [textOf(span), text],
    fix: { title: teachingPhrases.write, args: [text], edits: [{ span, text }] },
  };
}

export function checkKeywords({ file, pieces }: Sheet, keywordCase: KeywordCase): Diagnostic[] {
  return pieces
    .filter(({ isKeyword, isCode, text }) => isKeyword && isCode && text !== inCase(text, keywordCase))
    .map(({ start, end, text }) => respell(style.keywordCase, spanIn(file, start, end), inCase(text, keywordCase)));
}

export function checkName(name: Name): Diagnostic | undefined {
  const symbol = symbolOf(name);
  const declared = ((symbol?.kind === 'variable' && symbol.declaredAs) || symbol)?.name;
  if (!declared || declared.key !== name.key || declared.text === name.text || name.origin.fromMacro) return undefined;
  // The span leaves out the `&` of an escaped name.
  return respell(style.nameCase, spanIn(fileOf(name), endOf(name) - name.text.length, endOf(name)), declared.text);
}
