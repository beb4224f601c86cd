import { severityOf, type Diagnostic } from '../diagnostics/diagnostic';
import type { SourceFile } from '../text/source-file';
import type { LoadedModule } from './loaded-module';
import { hasInlineVariable, isRuledOut, namingComment, sureSign, WHOLE_LENGTH } from './projects/pascal-abc/signs';
import type { Projects, UnitContext } from './unit-context';

/** What showed that a file is in PascalABC.NET: a piece of its text, or the path of a witness. */
export interface Evidence {
  readonly kind: 'sign' | 'inlineVariable' | 'byteOrderMark' | 'witness';
  readonly text: string;
}

function errorsOf(loaded: LoadedModule): Diagnostic[] {
  for (const work = loaded.module.findErrors(); !work.next().done;);
  return loaded.diagnostics().filter((diagnostic) => severityOf(diagnostic) === 'error');
}

/**
 * Tells which files that name no dialect are in PascalABC.NET, which shares the extension `.pas`. It goes by the text in
 * the editor, since a pupil starts from an empty file. What is right as other Pascal stays that.
 */
export class PascalAbcFiles {
  private verdicts = new WeakMap<SourceFile, { readonly revision: number; readonly evidence: Evidence | undefined }>();

  constructor(
    private readonly workspace: {
      readonly projects: Projects;
      readonly revision: number;
      readonly openFiles: ReadonlySet<SourceFile>;
    },
    private readonly moduleIn: (file: SourceFile, context: UnitContext) => LoadedModule,
  ) {}

  evidenceFor(file: SourceFile): Evidence | undefined {
    const { workspace } = this;
    if (!workspace.projects.mayBePascalAbc(file.path)) return undefined;
    const last = this.verdicts.get(file);
    if (last?.revision === workspace.revision) return last.evidence;
    const evidence = this.weigh(file, workspace.openFiles.has(file) ? last?.evidence : undefined);
    this.verdicts.set(file, { revision: workspace.revision, evidence });
    return evidence;
  }

  /** The errors that a file would have if a comment named the dialect; undefined when that would change nothing. */
  errorsAsPascalAbc(file: SourceFile): readonly Diagnostic[] | undefined {
    const { projects } = this.workspace;
    if (!projects.mayBePascalAbc(file.path) || file.length > WHOLE_LENGTH) return undefined;
    if (isRuledOut(file.text) || this.evidenceFor(file)) return undefined;
    return errorsOf(this.moduleIn(file, projects.asPascalAbc(file.path)));
  }

  forget(file: SourceFile): void {
    this.verdicts.delete(file);
  }

  /** `earlier` holds while the file is open, so that a half-typed line does not change the dialect. */
  private weigh(file: SourceFile, earlier: Evidence | undefined): Evidence | undefined {
    const { projects } = this.workspace;
    const text = file.slice(0, Math.min(file.length, WHOLE_LENGTH + 1));
    if (isRuledOut(text)) return undefined;
    const asSign = (sign: string | undefined): Evidence | undefined =>
      sign ? { kind: 'sign', text: sign } : undefined;
    const named = asSign(namingComment(text));
    if (named || file.length > WHOLE_LENGTH) return named ?? asSign(sureSign(text));
    const kept = earlier?.kind === 'sign' ? asSign(sureSign(text)) : earlier;
    if (kept) return kept;

    const usual = this.moduleIn(file, projects.contextFor(file.path));
    const errors = errorsOf(usual).length;
    const sign = errors > 0 || usual.lacksUnit ? asSign(sureSign(text)) : undefined;
    if (sign || errors === 0) return sign;
    const evidence = this.circumstances(file.path, text);
    return evidence && errorsOf(this.moduleIn(file, projects.asPascalAbc(file.path))).length < errors
      ? evidence
      : undefined;
  }

  private circumstances(path: string, text: string): Evidence | undefined {
    if (hasInlineVariable(text)) return { kind: 'inlineVariable', text: 'var' };
    const witness = this.workspace.projects.pascalAbcWitness(path);
    return witness === undefined ? undefined : { kind: witness === path ? 'byteOrderMark' : 'witness', text: witness };
  }
}
