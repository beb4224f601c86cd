import assert from 'node:assert/strict';
import { type Diagnostic, render, severityOf } from '../../src/diagnostics/diagnostic';
import { finish } from '../../src/ide/language';
import { pascalLanguage } from '../../src/ide/pascal-language';
import { languageOf } from '../../src/languages';
import { endOf, fileOf, type Span, startOf } from '../../src/text/span';
import { pathsOf } from '../../src/workspace/file-names';
import { Workspace } from '../../src/workspace/workspace';
import { Fixture, type FixtureOptions, type Found } from './fixture';

/** Marked sources, used directly through the workspace. */
export class TestProject extends Fixture {
  readonly workspace = new Workspace(this.host, {
    settings: this.options.settings ?? {},
    folders: [this.host.root],
    trusted: false,
  });

  file(name = this.main) {
    return this.workspace.file(this.host.pathOf(name));
  }

  open(name = this.main, text = this.texts[name]) {
    return this.workspace.open(this.host.pathOf(name), text);
  }

  module(name = this.main) {
    const module = this.workspace.moduleOf(this.file(name));
    assert.ok(module, `${name} has no module`);
    return module;
  }

  language(name = this.main) {
    return languageOf(this.workspace, this.file(name));
  }

  /** The file and offset of a cursor, as the arguments of a feature: `hover(...project.at())`. */
  at(cursorName = '') {
    const { file, start } = this.cursor(cursorName);
    return [this.file(file), start] as const;
  }

  /** A span in the form that `ranges` gives. */
  placeOf(span: Span) {
    const file = pathsOf(this.host).relative(this.host.root, fileOf(span).path).replaceAll('\\', '/');
    return { file, start: startOf(span), end: endOf(span) };
  }

  /** Types `text` over the first occurrence of `old`. */
  replace(old: string, text: string, name = this.main) {
    const file = this.file(name);
    const start = file.text.indexOf(old);
    assert.ok(start >= 0, `${name} lacks ${old}`);
    this.workspace.edit(file, start, start + old.length, text);
  }

  /** The diagnostics that lie in a Pascal file. */
  diagnostics(name = this.main) {
    return this.within(name, finish(pascalLanguage(this.workspace).diagnostics(this.file(name))));
  }

  errorCodes(name = this.main) {
    return this.diagnostics(name).flatMap(({ code, isError }) => (isError ? [code] : []));
  }

  within(name: string, diagnostics: readonly Diagnostic[]): Found[] {
    return diagnostics
      .filter(({ span }) => fileOf(span) === this.file(name))
      .map((diagnostic) => ({
        ...this.placeOf(diagnostic.span),
        code: diagnostic.message.code,
        isError: severityOf(diagnostic) === 'error',
        message: render(diagnostic.message, diagnostic.args, 'en'),
      }));
  }
}

/** Asserts that the diagnostics of every Pascal file match its marks one to one. */
export function checkMarks(source: string, options?: FixtureOptions) {
  const project = new TestProject(source, options);
  project.assertMatchesMarks(project.sourceNames.flatMap((name) => project.diagnostics(name)));
  return project;
}

/** The same for any language, which the file's name and the settings choose. */
export async function checkMarksInAnyLanguage(source: string, options?: FixtureOptions) {
  const project = new TestProject(source, options);
  const found: Found[] = [];
  for (const name of project.sourceNames) {
    const language = await project.language(name);
    found.push(...project.within(name, finish(language.diagnostics(project.file(name)))));
  }
  project.assertMatchesMarks(found);
  return project;
}
