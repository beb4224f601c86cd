import type { Connection, ProgressToken, WorkDoneProgressReporter } from 'vscode-languageserver';

/** Work that ends sooner than this shows no progress. */
const QUIET_MS = 300;

/** Shows the progress of one request, with a button that cancels it. */
export class Progress {
  isCancelled = false;
  private readonly startedAt = performance.now();
  private state: 'quiet' | 'asking' | 'ended' = 'quiet';
  private reporter: WorkDoneProgressReporter | undefined;
  private percentage = 0;

  constructor(
    private readonly connection: Connection,
    private readonly title: string,
    private readonly clientToken: ProgressToken | undefined,
  ) {}

  report(done: number | undefined): void {
    if (this.state === 'quiet' && performance.now() - this.startedAt > QUIET_MS) {
      this.state = 'asking';
      // A client that refuses to show progress still gets its answer.
      this.begin().catch(() => undefined);
    }
    const percentage = Math.floor((done ?? 0) * 100);
    if (this.reporter && percentage > this.percentage) this.reporter.report((this.percentage = percentage));
  }

  end(): void {
    this.state = 'ended';
    this.reporter?.done();
  }

  private async begin(): Promise<void> {
    const { window } = this.connection;
    if (this.clientToken !== undefined) this.reporter = window.attachWorkDoneProgress(this.clientToken);
    else {
      const created = await window.createWorkDoneProgress();
      created.token.onCancellationRequested(() => (this.isCancelled = true));
      this.reporter = created;
    }
    this.reporter.begin(this.title, 0, undefined, true);
    if (this.state === 'ended') this.reporter.done();
  }
}
