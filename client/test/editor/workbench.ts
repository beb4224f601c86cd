import assert from 'node:assert/strict';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Page } from 'playwright-core';

const PATIENCE_MS = Number(process.env.EDITOR_PATIENCE_MS ?? 90_000);
const ATTEMPT_MS = PATIENCE_MS / 10;
export const RESULTS = 'test-results';
const QUICK_INPUT = '.quick-input-widget input[type=text]';

/** Tries until `check` stops throwing: on a busy machine the editor may lose a key or answer late. */
export async function eventually(check: () => unknown, patience = PATIENCE_MS) {
  const deadline = Date.now() + patience;
  for (;;) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await sleep(250);
    }
  }
}

/** What a person does and sees in a VS Code window. */
export class Workbench {
  constructor(
    readonly page: Page,
    private readonly address: string,
    readonly folder: string,
  ) {
    page.setDefaultTimeout(PATIENCE_MS);
  }

  get editor() {
    return this.page.locator('.editor-group-container.active .editor-instance .monaco-editor[data-uri]');
  }

  write(name: string, text: string) {
    const file = path.join(this.folder, name);
    mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(file, text);
  }

  read(name: string) {
    return readFileSync(path.join(this.folder, name), 'utf8');
  }

  /** Loads the window anew, on the folder or on the file alone, and waits until the server has answered. */
  async load(name: string, { withFolder = true, scheme = 'vscode-remote' } = {}) {
    const folder = `${scheme}://${this.address}${this.folder}`;
    const payload = JSON.stringify([['openFile', `${folder}/${name}`]]);
    const query = new URLSearchParams({ ...(withFolder ? { folder } : { ew: 'true' }), payload });
    await this.page.goto(`http://${this.address}/?${query}`);
    await this.dialect.waitFor({ timeout: 2 * PATIENCE_MS }).catch(async (error) => {
      await this.screenshot('failed-to-load', RESULTS);
      throw error;
    });
  }

  get dialect() {
    return this.page.locator('[id="pascal-lsp.pascal-lsp.dialect"]');
  }

  async press(...keys: string[]) {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  async textOf(selector: string) {
    return (await this.page.locator(selector).allInnerTexts()).join('\n').replaceAll('\u00a0', ' ');
  }

  async sees(selector: string, expected: RegExp) {
    await eventually(async () => assert.match(await this.textOf(selector), expected));
  }

  /** Types into the open quick pick and takes the first row once it reads `row`. */
  async pick(text: string, row = text) {
    await this.page.locator(QUICK_INPUT).fill(text);
    await this.page.locator('.quick-input-list .monaco-list-row.focused', { hasText: row }).waitFor();
    await this.press('Enter');
  }

  /** Types into the open quick pick and clicks the row that reads exactly `label`, wherever it ranks. */
  async choose(label: string, prefix = '') {
    await this.page.locator(QUICK_INPUT).fill(prefix + label);
    await this.page.locator('.quick-input-list').getByText(label, { exact: true }).first().click();
    await this.restMouse();
  }

  async answer(prompt: string, text: string) {
    await this.sees('.quick-input-message', new RegExp(prompt));
    await this.page.locator(QUICK_INPUT).fill(text);
    await this.press('Enter');
  }

  /** A pop-up or a late change of focus can close the palette again, or eat the key. */
  private async openPalette() {
    await eventually(async () => {
      await this.press('F1');
      await this.page.locator(`${QUICK_INPUT}:focus`).waitFor({ timeout: ATTEMPT_MS });
    });
  }

  async command(title: string) {
    await this.openPalette();
    await this.choose(title, '>');
  }

  /** Where it raises no tooltip. */
  async restMouse() {
    await this.page.mouse.move(150, 15);
  }

  async open(name: string) {
    await this.openPalette();
    await this.pick(path.join(this.folder, name), path.basename(name));
    await this.editor.and(this.page.locator(`[data-uri$="${encodeURIComponent(path.basename(name))}"]`)).waitFor();
    await this.editor.and(this.page.locator('.focused')).waitFor();
  }

  async goTo(line: number, column: number) {
    await this.openPalette();
    await this.pick(`:${line}:${column}`, `line ${line}`);
    await this.cursorIsAt(line, column);
  }

  async cursorIsAt(line: number, column: number) {
    await this.sees('[id="status.editor.selection"]', new RegExp(`Ln ${line}, Col ${column}\\b`));
  }

  async type(text: string, delay = 30) {
    await this.page.keyboard.type(text, { delay });
  }

  async showsErrors(count: number) {
    await eventually(async () => assert.equal(await this.editor.locator('.squiggly-error').count(), count));
  }

  /** Presses `keys` again and again until the pop-up at `selector` reads as expected. */
  async popsUp(keys: string[], selector: string, expected: RegExp) {
    await eventually(async () => {
      await this.press('Escape', ...keys);
      await this.page.locator(selector, { hasText: expected }).first().waitFor({ timeout: ATTEMPT_MS });
    });
  }

  async hoverShows(expected: RegExp) {
    await this.popsUp(['Control+k', 'Control+i'], '.monaco-hover:visible', expected);
  }

  async rename(name: string) {
    await this.press('F2');
    await this.page.locator('.rename-box input:focus').fill(name);
    await this.press('Enter');
  }

  async saves(name: string, expected: RegExp | string) {
    const check = () =>
      typeof expected === 'string' ? assert.equal(this.read(name), expected) : assert.match(this.read(name), expected);
    await eventually(async () => {
      await this.press('Control+s');
      await eventually(check, ATTEMPT_MS / 3);
    });
  }

  /** The pictures in the README and the walkthrough are replaced only when UPDATE_SCREENSHOTS is set. */
  async screenshot(name: string, folder = process.env.UPDATE_SCREENSHOTS ? 'media' : RESULTS) {
    await this.restMouse();
    await this.page.locator('.workbench-hover').waitFor({ state: 'hidden' });
    await this.page.screenshot({ path: path.join(folder, `${name}.png`), animations: 'disabled' });
  }

  /** Keeps a picture of a failure, and leaves no editor, pop-up or file for the next test. */
  async tidyUp(test: Mocha.Test) {
    if (test.isFailed()) await this.screenshot(`failed-${test.title.replace(/\W+/g, '-')}`, RESULTS);
    await this.press('Escape', 'Escape');
    const tabs = this.page.locator('.tabs-container .tab');
    for (let open = await tabs.count(); open > 0; open--) {
      await this.command('View: Revert and Close Editor');
      await eventually(async () => assert.ok((await tabs.count()) < open));
    }
    for (const name of readdirSync(this.folder)) {
      if (!existsSync(path.join('examples', name))) rmSync(path.join(this.folder, name), { recursive: true });
    }
  }
}

/** Declares a test that works in the shared window. */
export type Scenario = (title: string, body: (workbench: Workbench) => Promise<void>) => void;
