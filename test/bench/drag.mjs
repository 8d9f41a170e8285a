// Times a drag in the real window: from each move of the pointer until the list, the bill and the checks show it.
// By itself: `node test/bench/drag.mjs PROJECT`, on a project that has a result, and with a display.
import { _electron } from '@playwright/test';
import { copyFileSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { findElectron } from '../e2e/support/find-electron.mjs';

const MOVES = 40;
const STEP_PX = 4;
/** For the map to finish its flight and shade its tiles. */
const SETTLE_MS = 3000;

/** In the page. The total changes in the same update as the list and the checks. */
function startTiming() {
  let movedAt = 0;
  addEventListener('pointermove', ({ timeStamp }) => (movedAt = timeStamp), true);
  const total = document.querySelector('[aria-label="Cost of the revision"]');
  const observer = new MutationObserver(() => {
    const updatedMs = performance.now() - movedAt;
    requestAnimationFrame(() =>
      setTimeout(() => window.onTimed?.({ updatedMs, drawnMs: performance.now() - movedAt })),
    );
  });
  observer.observe(total, { characterData: true, childList: true, subtree: true });
}

/** Centres the map on an alter course of the longest segment, and gives its pixel. */
async function showAlterCourse(page) {
  const longest = await page.evaluate(async () => {
    const { results } = await window.seabranch.call('projectState');
    const { result } = await window.seabranch.call('readResult', results[0].id);
    const lengths = result.cables.map(({ routeKm }) => routeKm);
    return lengths.indexOf(Math.max(...lengths));
  });
  await page.getByLabel('Segment', { exact: true }).selectOption({ index: longest });
  await page.getByRole('cell', { name: 'Alter course', exact: true }).first().click();
  await page.waitForTimeout(SETTLE_MS);
  const { x, y, width, height } = await page.getByRole('application', { name: 'Map' }).boundingBox();
  return [x + width / 2, y + height / 2];
}

/** For each move, the milliseconds until the page was updated, and until the frame that shows it, map and all, was drawn. */
export async function timeDrag(project) {
  const folder = mkdtempSync(join(tmpdir(), 'seabranch-drag-'));
  const copy = join(folder, 'Drag.seabranch');
  copyFileSync(project, copy);
  const app = await _electron.launch({
    executablePath: findElectron(),
    args: [...(process.getuid?.() === 0 ? ['--no-sandbox'] : []), '--disable-gpu', '.', copy],
    env: { ...process.env, SEABRANCH_USER_DATA: join(folder, 'user-data') },
  });
  try {
    const page = await app.firstWindow();
    await page.getByRole('button', { name: 'Edit this route' }).click();
    await page.getByRole('region', { name: 'Route editor' }).waitFor();
    const [x, y] = await showAlterCourse(page);
    await page.mouse.move(x, y);
    await page.mouse.down();
    await page.evaluate(startTiming);
    const times = [];
    for (let move = 1; move <= MOVES; move++) {
      await page.evaluate(() => void (window.timed = new Promise((resolve) => (window.onTimed = resolve))));
      await page.mouse.move(x + move * STEP_PX, y + STEP_PX);
      times.push(await page.evaluate(() => window.timed));
    }
    return times;
  } finally {
    await app.close();
    rmSync(folder, { recursive: true });
  }
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const times = await timeDrag(process.argv[2]);
  const median = (key) => times.map((time) => time[key]).sort((a, b) => a - b)[times.length >> 1];
  console.log(
    `Updated in ${median('updatedMs').toFixed(0)} ms and drawn in ${median('drawnMs').toFixed(0)} ms: medians of ${MOVES} moves.`,
  );
}
