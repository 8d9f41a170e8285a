// What layers cost the window, in processor time of its main thread, which other load on the machine hardly changes.
// LAYERS="a.geojson,b.kml" node test/e2e/run.mjs --config test/bench/layers
import { resolve } from 'node:path';
import { test } from '../../e2e/support/seabranch';

const FILES = process.env.LAYERS?.split(',').map((file) => resolve(file)) ?? [];
const DRAGS = [-1, 1, -1];
const STEPS = 15;
const STEP_PX = 16;
const SETTLE_MS = 1500;

const summary = (times: number[]) => {
  const sorted = [...times].sort((a, b) => a - b);
  return `median ${sorted[sorted.length >> 1].toFixed(1)} ms, most ${sorted.at(-1)!.toFixed(1)} ms`;
};

test.describe.configure({ timeout: 600_000 });

test('panning and searching', async ({ seabranch }) => {
  test.skip(!FILES.length, 'Name the files in LAYERS.');
  const { page } = seabranch;
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  const busyMs = async () =>
    1000 * (await session.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'TaskDuration')!.value;

  async function timed(act: () => Promise<unknown>): Promise<number> {
    const before = await busyMs();
    await act();
    await page.evaluate(() => new Promise((drawn) => requestAnimationFrame(() => setTimeout(drawn))));
    return (await busyMs()) - before;
  }

  async function pan(title: string): Promise<void> {
    const frames = [];
    const rests = [];
    for (const way of DRAGS) {
      await page.mouse.move(850, 250);
      await page.mouse.down();
      for (let i = 1; i <= STEPS; i++) frames.push(await timed(() => page.mouse.move(850 + way * i * STEP_PX, 250)));
      rests.push(await timed(() => page.mouse.up().then(() => page.waitForTimeout(SETTLE_MS))));
    }
    console.log(`${title}: a frame of a pan, ${summary(frames)}; coming to rest, ${summary(rests)}`);
  }

  await seabranch.newProject();
  await page.waitForTimeout(SETTLE_MS);
  await pan('Warming up');
  await pan('No layers');
  for (const file of FILES) {
    await seabranch.answerDialogs(file);
    await seabranch.menu('importLayer');
    await seabranch.button('Add').click({ timeout: 120_000 });
    await page.getByRole('dialog').waitFor({ state: 'hidden', timeout: 120_000 });
    await page.getByTitle('Colour and labels').click();
    const edit = await timed(async () => {
      await page.getByLabel('Labels', { exact: true }).selectOption('Names');
      await page.getByText('All changes saved').waitFor({ timeout: 120_000 });
    });
    await page.getByRole('searchbox', { name: 'Search the layer' }).click();
    const keys = [];
    for (const key of [...'marse', ...Array(5).fill('Backspace')])
      keys.push(await timed(() => page.keyboard.press(key)));
    console.log(`${file}: a key of a search, ${summary(keys)}; an edit, ${edit.toFixed(0)} ms`);
  }
  await seabranch.button('Close the table').click();
  await page.waitForTimeout(SETTLE_MS);
  await pan('With the layers, labelled');
});
