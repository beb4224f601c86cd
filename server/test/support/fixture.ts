import assert from 'node:assert/strict';
import { textbookIdOf } from '../../src/languages';
import { SourceFile } from '../../src/text/source-file';
import { isIncludeName, isModuleName } from '../../src/workspace/file-names';
import type { Host } from '../../src/workspace/host';
import type { RawSettings } from '../../src/workspace/settings';
import { type Mark, parseMarks } from './marks';
import { type Content, MemoryHost } from './memory-host';

export interface FixtureOptions {
  /** The name of the default file: `main.pas` unless given. */
  readonly name?: string;
  readonly settings?: RawSettings;
  /** More files, without marks. */
  readonly files?: Record<string, Content>;
  readonly platform?: Host['platform'];
  /** Every warning and hint must be marked. Otherwise only errors must, and the codes that some mark names. */
  readonly warnings?: boolean;
}

/** A diagnostic as either the workspace or the protocol gives it. */
export interface Found {
  readonly file: string;
  readonly start: number;
  readonly end: number;
  readonly code: string;
  readonly isError: boolean;
  readonly message: string;
}

/** Marked sources on a disk in memory. See marks.ts for the marks. */
export class Fixture {
  readonly host: MemoryHost;
  readonly texts: Record<string, string>;
  readonly marks: readonly Mark[];
  /** The name of the first file. */
  readonly main: string;

  constructor(
    source: string,
    readonly options: FixtureOptions = {},
  ) {
    ({ files: this.texts, marks: this.marks } = parseMarks(source, options.name));
    this.main = Object.keys(this.texts)[0];
    this.host = new MemoryHost({ ...options.files, ...this.texts }, options.platform);
  }

  /** The marked files that are source code. */
  get sourceNames() {
    const isSource = (name: string) => isModuleName(name) || isIncludeName(name) || textbookIdOf(name);
    return Object.keys(this.texts).filter(isSource);
  }

  cursor(name = '') {
    const mark = this.marks.find((candidate) => candidate.kind === 'cursor' && candidate.name === name);
    assert.ok(mark, `there is no cursor <|${name}|>`);
    return mark;
  }

  /** The range marks with that name, or all of them. */
  ranges(name?: string) {
    return this.marks
      .filter((mark) => mark.kind === 'range' && (name === undefined || mark.name === name))
      .map(({ file, start, end }) => ({ file, start, end: end ?? start }));
  }

  /** Fails unless the diagnostics match the marks one to one. */
  assertMatchesMarks(found: readonly Found[]) {
    const wanted = this.marks.filter((mark) => mark.kind === 'diagnostic');
    const counts = ({ isError, code }: Found) =>
      isError || this.options.warnings || wanted.some(({ name }) => name === code);
    const unmarked = found.filter(counts);
    const missing = wanted.filter(({ file, name, start, end }) => {
      const index = unmarked.findIndex(
        (it) => it.file === file && it.code === name && it.start === start && (end ?? it.end) === it.end,
      );
      return index < 0 || !unmarked.splice(index, 1);
    });
    const problems = [
      ...missing.map(({ file, start, end, name }) => `missing    ${this.describe(file, start, end)} ${name}`),
      ...unmarked.map((it) => `unexpected ${this.describe(it.file, it.start, it.end)} ${it.code}: ${it.message}`),
    ];
    assert.ok(problems.length === 0, `diagnostics differ from the marks:\n${problems.join('\n')}`);
  }

  private describe(name: string, start: number, end = start) {
    const file = new SourceFile(name, this.texts[name] ?? '');
    const { line, character } = file.positionAt(start);
    return `${name}:${line + 1}:${character + 1} ${JSON.stringify(file.text.slice(start, end))}`;
  }
}
