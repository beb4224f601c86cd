import { posix } from 'node:path';
import type { Mirror, Want } from './mirror';

const AT_ONCE = 16;
/** A search may ask for thousands of files. So often, what has arrived is put to use without waiting for the rest. */
const ROUND_MS = 2000;
const PROJECT_FILE = /(?:\.(?:lpi|lpk|dproj)|^pascal\.json)$/i;
const UNWANTED_FOLDER = /^(?:\..*|node_modules)$/;
/** Further folders are listed only when the check asks for them. */
const FOLDERS_AHEAD = 2000;

const USES = /\buses\s[^;]*|\{\$(?:i|include)\s[^}]*/gi;
const SOURCE_FILE = /^(.*)\.(?:pas|pp|inc)$/;

/** A guess at the units and includes that a source needs, in lower case. A wrong one costs only a fetch or a round. */
function namesUsedIn(bytes: Uint8Array): Set<string> {
  const clauses = new TextDecoder('latin1').decode(bytes).match(USES)?.join(' ') ?? '';
  return new Set(
    clauses
      .toLowerCase()
      .match(/[\w.]+/g)
      ?.map((name) => SOURCE_FILE.exec(name)?.[1] ?? name),
  );
}

/** Fetches what the mirror lacks, in rounds: the listing and the project files ahead of time, and the rest on demand. */
export class Fetcher {
  /** Something was missed in this round, so what is computed now may be false. */
  isIncomplete = false;
  private readonly missed = new Map<string, Want>();
  private readonly ahead: Want[] = [];
  /** The listed sources that have not been asked for, by their names without the extension. Of namesakes, the first. */
  private readonly sources = new Map<string, string>();
  private foldersAhead = 0;
  private isRunning = false;

  /** `onRound` must make the server forget what it concluded from missing files. */
  constructor(
    private readonly mirror: Mirror,
    private readonly onRound: () => void,
  ) {
    mirror.onMiss = (want) => {
      this.isIncomplete = true;
      this.missed.set(`${want.kind} ${want.path}`, want);
      this.start();
    };
  }

  /** Lists a folder of the workspace and all under it, so that a search for units takes one round, not one for each level. */
  listAhead(folder: string): void {
    if (this.foldersAhead++ >= FOLDERS_AHEAD) return;
    this.ahead.push({ kind: 'listing', path: folder });
    this.start();
  }

  private start(): void {
    if (this.isRunning) return;
    this.isRunning = true;
    // The check that is under way misses more before it pauses.
    setTimeout(() => void this.run());
  }

  private async run(): Promise<void> {
    while (this.missed.size > 0 || this.ahead.length > 0) {
      const deadline = performance.now() + ROUND_MS;
      do await this.fetchSome();
      while ((this.missed.size > 0 || this.ahead.length > 0) && performance.now() < deadline);
      if (!this.isIncomplete) continue;
      // What is still wanted is missed again, by the most urgent work first.
      this.missed.clear();
      this.isIncomplete = false;
      this.onRound();
    }
    this.isRunning = false;
  }

  private async fetchSome(): Promise<void> {
    const missed: Want[] = [];
    for (const [key, want] of this.missed) {
      this.missed.delete(key);
      if (missed.push(want) === AT_ONCE) break;
    }
    const ahead = this.ahead.splice(0, AT_ONCE);
    const wants = [...missed, ...ahead].filter((want) => !this.mirror.has(want));
    await Promise.all(wants.map((want) => this.mirror.fetch(want)));
    for (const { kind, path } of ahead) if (kind === 'listing') this.lookInto(path);
    for (const { kind, path } of wants) if (kind === 'content') this.followUses(path);
  }

  /** Otherwise each level of `uses` would cost a round, and so a whole check. */
  private followUses(path: string): void {
    const bytes = this.mirror.held(path);
    for (const name of bytes ? namesUsedIn(bytes) : []) {
      const source = this.sources.get(name);
      if (source) this.ahead.push({ kind: 'content', path: source });
      this.sources.delete(name);
    }
  }

  private lookInto(folder: string): void {
    for (const { name, kind } of this.mirror.list(folder)) {
      const path = posix.join(folder, name);
      if (kind === 'folder' && !UNWANTED_FOLDER.test(name)) this.listAhead(path);
      else if (kind === 'file' && PROJECT_FILE.test(name)) this.ahead.push({ kind: 'content', path });
      const stem = kind === 'file' ? SOURCE_FILE.exec(name.toLowerCase())?.[1] : undefined;
      if (stem && !this.sources.has(stem)) this.sources.set(stem, path);
    }
  }
}
