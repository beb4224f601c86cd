import { ResponseError } from 'vscode-languageserver';
import { phrase } from '../../diagnostics/diagnostic';
import { ProjectCheck, type Verdict } from '../../ide/project-check/project-check';
import { Progress } from '../progress';
import { cancelled, type Session, type SessionEvent } from '../session';
import { runInSlices } from '../slices';
import { nextTurn, sleep } from '../timers';
import type { ClosedFiles } from './closed-files';

const TITLE = phrase('Checking the project', 'Проверка проекта');
/** The work goes on only when nothing has been typed or opened for this long. */
const QUIET_MS = 400;
/** How often it looks whether the user's own requests have been answered. */
const BUSY_MS = 20;
/** Steps that check nothing are taken together for this long. */
const TURN_MS = 4;

/** Checks the closed files whenever the user is waiting for nothing. */
export class BackgroundCheck {
  private readonly check: ProjectCheck;
  private running: Promise<void> | undefined;
  private quietAt = 0;
  private settings: string;
  /** Told of each batch of verdicts. */
  readonly listeners = new Set<() => void>();

  constructor(
    private readonly session: Session,
    private readonly closedFiles: ClosedFiles,
  ) {
    this.check = new ProjectCheck(session.workspace);
    this.settings = JSON.stringify(session.workspace.configuration);
    session.listen((event) => this.onEvent(event));
  }

  /** Resolves when all that is due has been checked. */
  async settled(): Promise<void> {
    await this.running;
  }

  private onEvent({ kind, document }: SessionEvent): void {
    const { session, check } = this;
    if (document) this.quietAt = performance.now() + QUIET_MS;
    if (document && kind !== 'edited') check.noteTab(document.file);
    if (kind === 'workspace' && this.settings !== JSON.stringify(session.workspace.configuration)) {
      this.settings = JSON.stringify(session.workspace.configuration);
      check.startAgain();
    }
    if (this.running || check.left === 0) return;
    this.running = this.run()
      .catch((fault) => session.logFault('checking the project', fault))
      .finally(() => (this.running = undefined));
  }

  private get mustWait(): boolean {
    const { session } = this;
    return session.isBusy || performance.now() < this.quietAt || session.environment.isIncomplete?.() === true;
  }

  private async run(): Promise<void> {
    const { session, check } = this;
    let progress: Progress | undefined;
    let [done, turnEnd] = [0, 0];
    await sleep(QUIET_MS);
    try {
      while (check.left > 0 && !session.isShutDown && !progress?.isCancelled) {
        if (this.mustWait) {
          await sleep(Math.max(BUSY_MS, this.quietAt - performance.now()));
          continue;
        }
        if (await this.step()) {
          progress ??= new Progress(session.connection, TITLE[session.locale], undefined);
          progress.report(++done / (done + check.left));
        }
        if (performance.now() < turnEnd) continue;
        await nextTurn();
        turnEnd = performance.now() + TURN_MS;
      }
    } finally {
      progress?.end();
      if (progress) session.workspace.trim();
    }
  }

  /** Whether a file was checked. */
  private async step(): Promise<boolean> {
    const { session, check } = this;
    const { workspace } = session;
    const { revision } = workspace;
    const checkpoint = (): void => {
      if (this.mustWait || workspace.revision !== revision) throw cancelled();
    };
    const path = check.next;
    try {
      const file = path === undefined ? undefined : workspace.readableFile(path);
      const language = file && (await session.languageOf(file));
      if (check.next !== path) return false;
      return await runInSlices(
        workspace,
        () => check.step(language),
        (verdict) => this.deliver(verdict),
        { checkpoint },
      );
    } catch (fault) {
      if (fault instanceof ResponseError) return false;
      session.logFault(`checking ${path ?? 'the project'}`, fault);
      if (path !== undefined) check.skip(path);
      return false;
    }
  }

  private deliver(verdict: Verdict | undefined): boolean {
    if (!verdict) return false;
    if (this.closedFiles.set(`closed ${verdict.path}`, verdict.errors))
      for (const listener of this.listeners) listener();
    return true;
  }
}
