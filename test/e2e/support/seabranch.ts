import { _electron, test as base, expect, type ElectronApplication, type Page } from '@playwright/test';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { findElectron } from './find-electron.mjs';

export { expect };

/** The real application, with its own settings folder and with file dialogs that the test answers. */
export class Seabranch {
  app!: ElectronApplication;
  page!: Page;
  /** Uncaught errors and console errors of the window, which include every breach of its security policy. */
  readonly errors: string[] = [];
  /** Every address that the window asked for. */
  readonly requests: string[] = [];

  constructor(private readonly folder: string) {}

  /** A path in this test's own folder, where `content` is written if it is given. */
  file(name: string, content?: string | Uint8Array | object): string {
    const path = join(this.folder, name);
    const isData = typeof content === 'string' || content instanceof Uint8Array;
    if (content !== undefined) writeFileSync(path, isData ? content : JSON.stringify(content));
    return path;
  }

  async launch(...args: string[]): Promise<void> {
    const sandbox = process.getuid?.() === 0 ? ['--no-sandbox'] : [];
    this.app = await _electron.launch({
      executablePath: findElectron(),
      args: [...sandbox, '--disable-gpu', `--log-net-log=${this.file('net-log.json')}`, '.', ...args],
      env: { ...process.env, SEABRANCH_USER_DATA: this.file('user-data') },
      colorScheme: null,
    });
    this.page = await this.app.firstWindow();
    this.page.setDefaultTimeout(30_000);
    this.page.on('pageerror', (error) => this.errors.push(error.stack || error.message));
    this.page.on('console', (message) => message.type() === 'error' && this.errors.push(message.text()));
    this.page.on('request', (request) => this.requests.push(request.url()));
    await this.page.emulateMedia({ reducedMotion: 'reduce', colorScheme: null });
    await this.app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].setContentSize(1280, 720));
    await this.page.locator('main').waitFor();
  }

  async quit(): Promise<void> {
    if (!this.page.isClosed()) await this.app.close();
  }

  /** After `quit`: the web addresses that Chromium, in any of its processes, logged. */
  loggedAddresses(): string[] {
    return [...readFileSync(this.file('net-log.json'), 'utf8').matchAll(/"url":"((?:https?|wss?):[^"]*)"/g)].map(
      ([, url]) => url,
    );
  }

  /** Answers the dialogs that open or save a file from now on. */
  async answerDialogs(...paths: string[]): Promise<void> {
    await this.app.evaluate(({ dialog }, filePaths) => {
      dialog.showOpenDialog = async () => ({ canceled: false, filePaths });
      dialog.showSaveDialog = async () => ({ canceled: false, filePath: filePaths[0] });
    }, paths);
  }

  /** Drops files on the window, as from a file manager. */
  async drop(...files: string[]): Promise<void> {
    const session = await this.page.context().newCDPSession(this.page);
    const data = { items: [], files, dragOperationsMask: 1 };
    for (const type of ['dragEnter', 'dragOver', 'drop'] as const) {
      await session.send('Input.dispatchDragEvent', { type, x: 700, y: 300, data });
    }
    await session.detach();
  }

  /** Chooses an item of the native menu. */
  async menu(id: string): Promise<void> {
    await this.app.evaluate(({ Menu }, item) => Menu.getApplicationMenu()!.getMenuItemById(item)!.click(), id);
  }

  button(name: string | RegExp) {
    return this.page.getByRole('button', { name, exact: true });
  }

  field(name: string) {
    return this.page.getByRole('textbox', { name, exact: true });
  }

  async fill(name: string, text: string): Promise<void> {
    await this.field(name).fill(text);
    await this.field(name).press('Enter');
  }

  async choose(menu: string | RegExp, item: string | RegExp): Promise<void> {
    await this.button(menu).click();
    await this.page.getByRole('menuitem', { name: item }).click();
  }

  async showTab(name: string): Promise<void> {
    const tab = this.page.getByRole('tab', { name, exact: true }).first();
    if ((await tab.getAttribute('aria-selected')) !== 'true') await tab.click();
  }

  async unfold(title: string): Promise<void> {
    const heading = this.page.getByRole('heading', { name: new RegExp(`^${title}`) }).getByRole('button');
    if ((await heading.getAttribute('aria-expanded')) !== 'true') await heading.click();
  }

  /** The project as it is stored. */
  state() {
    return this.page.evaluate(() => window.seabranch.call('projectState'));
  }

  async scenario() {
    const { scenarios, openScenarioId } = await this.state();
    return scenarios.find(({ id }) => id === openScenarioId).scenario;
  }

  /** Waits until the stored scenario holds all of `part`. */
  async expectSaved(part: Record<string, unknown>): Promise<void> {
    await expect.poll(() => this.scenario(), { timeout: 15_000 }).toMatchObject(part);
  }

  async newProject(name = 'Test project'): Promise<string> {
    const path = this.file(`${name}.seabranch`);
    await this.answerDialogs(path);
    await this.button('New project').click();
    await this.page.getByRole('application', { name: 'Map' }).waitFor();
    return path;
  }

  async importBathymetry(path: string): Promise<void> {
    await this.answerDialogs(path);
    await this.menu('importBathymetry');
    await this.button('Import').click();
    await expect(this.page.getByRole('dialog')).toBeHidden();
  }

  /** Adds and opens a scenario. Grids that it names are found in this test's folder. */
  async importScenario(scenario: { name: string; [field: string]: unknown }): Promise<void> {
    await this.answerDialogs(this.file('scenario.json', { version: 1, ...scenario }));
    await this.menu('importScenario');
    await expect(this.button(`Scenario: ${scenario.name}`)).toBeVisible();
    await this.menu('zoomToFit');
  }
}

/** Gives each test the application at its first screen, and fails it if the window logged an error. */
export const test = base.extend<{ seabranch: Seabranch }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  seabranch: async ({}, use, testInfo) => {
    mkdirSync(testInfo.outputDir, { recursive: true });
    const seabranch = new Seabranch(testInfo.outputDir);
    await seabranch.launch();
    await use(seabranch);
    if (testInfo.status !== 'passed' && !seabranch.page.isClosed()) {
      await seabranch.page.screenshot({ path: seabranch.file('failure.png') });
    }
    await seabranch.quit();
    expect(seabranch.errors).toEqual([]);
  },
});
