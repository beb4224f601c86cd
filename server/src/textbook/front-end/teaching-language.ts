import type { Diagnostic, Locale } from '../../diagnostics/diagnostic';
import type {
  Hover,
  Language,
  ListedToken,
  OutlineItem,
  Reference,
  RenameResult,
  TreeItem,
  Work,
} from '../../ide/language';
import { tidy } from '../../ide/tidy-diagnostics';
import type { SourceFile } from '../../text/source-file';
import { type Span, touches } from '../../text/span';
import type { Entity, Occurrence } from './bindings';
import type { Analysis, FrontEnd } from './front-end';
import { rename } from './rename';
import { scanAll, type Token } from './scanner';

function outlineOf(entities: readonly Entity[]): OutlineItem[] {
  return entities.flatMap(({ name, kind, declaration, description, extent, children = [] }) =>
    declaration
      ? {
          name,
          kind,
          detail: description,
          span: extent ?? declaration,
          nameSpan: declaration,
          children: outlineOf(children),
        }
      : [],
  );
}

function listedKind({ kind }: Token): string {
  if (kind === 'name' || kind === 'number') return kind;
  return /^\w/.test(kind) ? 'keyword' : 'symbol';
}

/** The editor's features for one front end. Its programs are small, so each version of a file is read afresh. */
export class TeachingLanguage implements Language {
  private readonly analyses = new WeakMap<SourceFile, { version: number; analysis: Analysis }>();

  constructor(
    readonly id: string,
    private readonly frontEnd: FrontEnd,
  ) {}

  analysis(file: SourceFile): Analysis {
    let known = this.analyses.get(file);
    if (known?.version !== file.version) {
      this.analyses.set(file, (known = { version: file.version, analysis: this.frontEnd.analyse(file) }));
    }
    return known.analysis;
  }

  *diagnostics(file: SourceFile): Work<readonly Diagnostic[]> {
    yield;
    return tidy(this.analysis(file).diagnostics);
  }

  hover(file: SourceFile, offset: number): Hover | undefined {
    const found = this.occurrenceAt(file, offset);
    return found && { span: found.span, code: found.entity.description, documentation: '' };
  }

  definition(file: SourceFile, offset: number): Span | undefined {
    return this.occurrenceAt(file, offset)?.entity.declaration;
  }

  *references(file: SourceFile, offset: number): Work<readonly Reference[]> {
    yield;
    const entity = this.occurrenceAt(file, offset)?.entity;
    return this.analysis(file).occurrences.filter((each) => each.entity === entity);
  }

  *rename(file: SourceFile, offset: number, newName: string, locale: Locale): Work<RenameResult> {
    yield;
    return rename(this.frontEnd, file, this.analysis(file), this.occurrenceAt(file, offset)?.entity, newName, locale);
  }

  outline(file: SourceFile): readonly OutlineItem[] {
    return outlineOf(this.analysis(file).outline);
  }

  tokens(file: SourceFile): readonly ListedToken[] {
    const tokens = scanAll(file, this.frontEnd.lexicon);
    const pairs = this.frontEnd.pairs?.(tokens);
    return tokens.map((token, index) => ({
      kind: listedKind(token),
      value: token.text,
      span: token.span,
      pair: pairs?.[index],
    }));
  }

  tree(file: SourceFile): TreeItem {
    return this.analysis(file).tree;
  }

  private occurrenceAt(file: SourceFile, offset: number): Occurrence | undefined {
    return this.analysis(file).occurrences.find(({ span }) => touches(span, file, offset));
  }
}
