import { toolPhrases } from '../diagnostics/catalogue/tools';
import type { Diagnostic } from '../diagnostics/diagnostic';
import type { Work } from '../ide/language';
import { printable } from '../reports/printable';
import { fileOf, type Span, startOf } from '../text/span';
import { textbookLanguage } from '../textbook/languages';
import { type NameUse, pascalNameUses, placeKey, teachingNameUses } from '../textbook/name-uses';
import { errorsOf, type Output, type Setting, type Source, table } from './tool';

function* usesIn({ file, language }: Source, { workspace }: Setting): Work<NameUse[]> {
  if (language.id !== 'pascal') return teachingNameUses(textbookLanguage(language.id).analysis(file));
  const module = workspace.moduleOf(file);
  if (!module) return [];
  return (yield* pascalNameUses(module)).filter(({ span }) => module.file === file || fileOf(span) === file);
}

/** Line numbers, with a file's name before the first of each run of them. */
function places(spans: readonly Span[], setting: Setting): string {
  const all = spans.map((span) => ({ file: fileOf(span), line: fileOf(span).positionAt(startOf(span)).line + 1 }));
  return all
    .flatMap(({ file, line }, index) => {
      if (file !== all[index - 1]?.file) return `${setting.shown(file.path)}:${line}`;
      return line === all[index - 1].line ? [] : line;
    })
    .join(' ');
}

/** One row for each thing named in the files: where it is declared, and where it is used. */
export function* xref(sources: readonly Source[], setting: Setting): Work<Output> {
  const entries = new Map<string, { first: NameUse; spans: Map<string, Span> }>();
  const faults: Diagnostic[] = [];
  for (const [index, source] of sources.entries()) {
    yield index / sources.length;
    faults.push(...(yield* errorsOf(source)));
    for (const use of yield* usesIn(source, setting)) {
      const key = use.declaration ? placeKey(use.declaration) : `${source.language.id} ${use.name}`;
      const entry = entries.get(key) ?? { first: use, spans: new Map() };
      entries.set(key, entry);
      if (placeKey(use.span) !== key) entry.spans.set(placeKey(use.span), use.span);
    }
  }
  const { compare } = new Intl.Collator('en');
  const rows = [...entries.values()]
    .sort((a, b) => compare(a.first.name, b.first.name))
    .map(({ first: { name, kind, declaration }, spans }) =>
      [name, kind, declaration ? places([declaration], setting) : '-', places([...spans.values()], setting)].map(
        printable,
      ),
    );
  return { text: table([toolPhrases.xrefHeading[setting.locale].split(' '), ...rows]), faults };
}
