import { type Diagnostic, type Message, severityOf } from '../../diagnostics/diagnostic';
import { groupOf, type Level, type Levels, levelsIn } from '../../diagnostics/levels';
import type { Module } from '../../semantics/module';
import { WARNINGS } from '../../semantics/warnings/checks';
import { isQuieted, QUIET_MARK } from '../../semantics/warnings/quiet-marks';
import { isAboutUnused } from '../../semantics/warnings/warning';
import type { SourceFile } from '../../text/source-file';
import { fileOf, type Span, startOf } from '../../text/span';
import type { Workspace } from '../../workspace/workspace';
import { type LevelComment, levelCommentsIn } from './comments';
import { DirectedLevels } from './directives';

const ABOUT_UNUSED = WARNINGS.filter(isAboutUnused).flatMap(({ messages }) => messages);

/** The mark is written where fpc puts its message, which for a warning may be anywhere on our line. */
function isQuietedOnLine(span: Span): boolean {
  const file = fileOf(span);
  return file.lineText(file.positionAt(startOf(span)).line).includes(QUIET_MARK);
}

/** The level of each warning and hint of a module at one moment. Comments beat directives, which beat settings. */
export class WarningLevels {
  private readonly settings: readonly Levels[];
  private readonly showsHints: boolean;
  private readonly directed: DirectedLevels;
  private readonly comments = new Map<SourceFile, readonly LevelComment[]>();

  constructor(
    workspace: Workspace,
    private readonly module: Module,
  ) {
    const { showsHints = true } = workspace.configuration;
    const { path } = module.file;
    this.settings = [levelsIn(workspace.settingsFor(path).warnings), workspace.projects.warningLevels(path)];
    this.showsHints = showsHints;
    this.directed = new DirectedLevels(module.syntax);
  }

  /** Whether anything about unused names may be shown. */
  get wantsUnused(): boolean {
    if (ABOUT_UNUSED.some((message) => this.isShown(this.configured(message) ?? 'hint'))) return true;
    return this.allComments().some(({ level }) => level && this.isShown(level));
  }

  /** Whether any warning or hint may be raised to an error. */
  get mayMakeErrors(): boolean {
    return (
      this.settings.some((levels) => Object.values(levels).includes('error')) ||
      this.directed.makesErrors ||
      this.allComments().some(({ level }) => level === 'error')
    );
  }

  /** The level that the settings give a message. */
  configured({ code, severity }: Message): Level | undefined {
    for (const levels of this.settings) {
      const level = levels[code] ?? levels[groupOf(severity)];
      if (level) return level;
    }
    return undefined;
  }

  /** Gives each its level, and drops those that are off. An error stays as it is. */
  apply(diagnostics: readonly Diagnostic[]): Diagnostic[] {
    const shown: Diagnostic[] = [];
    for (const diagnostic of diagnostics) {
      const own = severityOf(diagnostic);
      const level = own === 'error' ? own : (this.levelOf(diagnostic) ?? own);
      if (level !== 'off' && this.isShown(level))
        shown.push(level === own ? diagnostic : { ...diagnostic, severity: level });
    }
    return shown;
  }

  private isShown(level: Level): boolean {
    return level !== 'off' && (level !== 'hint' || this.showsHints);
  }

  private levelOf({ span, message }: Diagnostic): Level | undefined {
    const { code } = message;
    const isHint = message.severity === 'hint';
    if (isHint ? isQuieted(span) : isQuietedOnLine(span)) return 'off';
    const offset = startOf(span);
    const comment = this.commentsIn(fileOf(span)).findLast(
      ({ start, end, codes }) => start <= offset && offset < end && (codes.length === 0 || codes.includes(code)),
    );
    return comment?.level ?? this.directed.at(span, code, isHint) ?? this.configured(message);
  }

  private allComments(): LevelComment[] {
    return [this.module, ...this.module.syntax.inclusions()].flatMap(({ file }) => this.commentsIn(file));
  }

  private commentsIn(file: SourceFile): readonly LevelComment[] {
    let comments = this.comments.get(file);
    if (!comments) this.comments.set(file, (comments = levelCommentsIn(file)));
    return comments;
  }
}
