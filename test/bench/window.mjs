// Times the real window, from the pointer's event to the change in the page that answers it.
import { _electron } from '@playwright/test';
import { copyFileSync, mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import { findElectron } from '../e2e/support/find-electron.mjs';
import { scratch } from './timing.mjs';

const MOVES = 20;
const STEP_PX = 3;
/** For the map to finish its flight and shade its tiles. */
const SETTLE_MS = 3000;

/** In the page: resolves `window.timed` once an element's text differs from what it is now. */
function watchText(label) {
  const textNow = () => document.querySelector(`[aria-label="${label}"]`)?.textContent;
  const before = textNow();
  let pointerMs;
  for (const type of ['pointermove', 'pointerup'])
    addEventListener(type, ({ timeStamp }) => (pointerMs = timeStamp), true);
  window.timed = new Promise((resolve) => {
    const observer = new MutationObserver(() => {
      if (!textNow() || textNow() === before) return;
      observer.disconnect();
      resolve(performance.now() - pointerMs);
    });
    observer.observe(document.body, { characterData: true, childList: true, subtree: true });
  });
}

async function timed(page, label, act) {
  await page.evaluate(watchText, label);
  await act();
  return page.evaluate(() => window.timed);
}

/** Of whatever lies in the middle of the map. */
async function timeDrag(page, label, [east, south]) {
  await page.waitForTimeout(SETTLE_MS);
  const { x, y, width, height } = await page.getByRole('application', { name: 'Map' }).boundingBox();
  const to = (move) => page.mouse.move(x + width / 2 + move * east * STEP_PX, y + height / 2 + move * south * STEP_PX);
  await to(0);
  await page.mouse.down();
  const times = [];
  for (let move = 1; move <= MOVES; move++) times.push(await timed(page, label, () => to(move + 1)));
  return times;
}

const resultOnShow = (page) =>
  page.evaluate(async () => {
    const { results } = await window.seabranch.call('projectState');
    return (await window.seabranch.call('readResult', results[0].id)).result;
  });

async function firstDraft(page) {
  await page.waitForTimeout(SETTLE_MS);
  return [await timed(page, 'Draft network', () => page.getByRole('button', { name: 'Solve', exact: true }).click())];
}

async function firstDraftAfterEdit(page) {
  await page.evaluate(async () => {
    const [{ id, scenario }] = (await window.seabranch.call('projectState')).scenarios;
    scenario.regions[0].stations[0].lat -= 0.01;
    await window.seabranch.call('edit', { kind: 'setScenario', id, scenario, label: 'Move station' });
  });
  return firstDraft(page);
}

async function liveDrag(page) {
  await page.getByRole('button', { name: 'Live' }).click();
  const { lon, lat } = (await resultOnShow(page)).nodes.find(({ kind }) => kind === 'station');
  await page.getByRole('combobox', { name: 'Find a place' }).fill(`${lat}, ${lon}`);
  await page.getByRole('listbox', { name: 'Places' }).getByRole('option').first().click();
  // Far enough out for each move to show in the total.
  for (let i = 0; i < 3; i++) {
    await page.waitForTimeout(SETTLE_MS / 3);
    await page.getByRole('button', { name: 'Zoom out' }).click();
  }
  return timeDrag(page, 'Draft network', [0, 1]);
}

async function editedDrag(page) {
  const lengths = (await resultOnShow(page)).cables.map(({ routeKm }) => routeKm);
  await page.getByRole('button', { name: 'Edit this route' }).click();
  await page.getByRole('region', { name: 'Route editor' }).waitFor();
  await page.getByLabel('Segment', { exact: true }).selectOption({ index: lengths.indexOf(Math.max(...lengths)) });
  await page.getByRole('cell', { name: 'Alter course', exact: true }).first().click();
  // The total changes in the same update as the list and the checks.
  return timeDrag(page, 'Cost of the revision', [1, 0]);
}

async function inWindow(project, work) {
  const folder = mkdtempSync(join(scratch, 'window-'));
  const copy = join(folder, 'Timed.seabranch');
  copyFileSync(project, copy);
  const app = await _electron.launch({
    executablePath: findElectron(),
    args: [...(process.getuid?.() === 0 ? ['--no-sandbox'] : []), '--disable-gpu', '.', copy],
    env: { ...process.env, SEABRANCH_USER_DATA: join(folder, 'user-data') },
  });
  try {
    const page = await app.firstWindow();
    await page.getByRole('status', { name: 'Total cost' }).waitFor();
    return await work(page);
  } finally {
    await app.close();
  }
}

/** Rows of a name and its times in milliseconds, for a project that has a result. Nothing where no window can open. */
export async function timeWindow(project, repeats) {
  if (!findElectron() || (process.platform === 'linux' && !process.env.DISPLAY)) return undefined;
  async function repeated(work) {
    const times = [];
    for (let i = 0; i < repeats; i++) times.push(...(await inWindow(project, work)));
    return times;
  }
  return [
    ['From Solve to the first draft, after an edit', await repeated(firstDraftAfterEdit)],
    ['The same, in a project that has just been opened', await repeated(firstDraft)],
    ['From a move of a station to its draft, with Live on', await inWindow(project, liveDrag)],
    ['From a move of an edited position to its list, bill and checks', await inWindow(project, editedDrag)],
  ];
}
