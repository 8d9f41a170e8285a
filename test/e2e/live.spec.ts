import { pixelsOf, stationNear } from './support/map';
import { figuresIn, resultOf, solved } from './support/results';
import { expect, test } from './support/seabranch';

test('with Live on, a draft follows each drag, and the full solve follows the drop', async ({ seabranch }) => {
  const { page } = seabranch;
  const badge = page.getByLabel('Draft network');
  const draftMillions = async () => (await figuresIn(badge))[0];
  const first = await solved(seabranch);
  await seabranch.button('Live').click();

  async function grab(from, to): Promise<void> {
    const [start, end] = await pixelsOf(page, from, to);
    await page.mouse.move(...start);
    await page.mouse.down();
    await page.mouse.move(...end, { steps: 4 });
  }

  await test.step('a station', async () => {
    await grab([-23.4, -30.2], [-23, -29.6]);
    await expect.poll(draftMillions).toBeLessThan(first.cost / 1e6 - 0.5);
    expect(await seabranch.state()).toMatchObject({ results: [{ id: first.id, stale: false }] });
    const moved = await resultOf(seabranch, () => page.mouse.up());
    expect(moved.scenario.regions[0].stations).toMatchObject([stationNear([-23, -29.6])]);
    await expect(badge).toBeHidden();
  });

  await test.step('the drag is one step of undo, which brings back the first result', async () => {
    await seabranch.button('Undo: Move station').click();
    await expect.poll(async () => (await seabranch.state()).results.find(({ stale }) => !stale)?.id).toBe(first.id);
    expect((await seabranch.state()).results).toHaveLength(2);
  });

  await test.step('a unit', async () => {
    const { lon, lat } = first.result.nodes.find(({ kind }) => kind === 'branchingUnit');
    await grab([lon, lat], [-21, -31]);
    await expect.poll(draftMillions).toBeGreaterThan(first.cost / 1e6 + 0.1);
    const pinned = await resultOf(seabranch, () => page.mouse.up());
    expect(pinned.scenario.pins.units).toMatchObject([stationNear([-21, -31])]);
    await seabranch.button('Undo: Pin unit').click();
  });

  await test.step('the price of a unit, without leaving its tab', async () => {
    await seabranch.showTab('Costs');
    await seabranch.unfold('Branching units');
    const slider = page.getByRole('slider', { name: 'Slide the price of a unit' });
    await slider.scrollIntoViewIfNeeded();
    const { x, y, width, height } = await slider.boundingBox();
    await page.mouse.move(x + width / 4, y + height / 2);
    await page.mouse.down();
    await page.mouse.move(x + width, y + height / 2, { steps: 4 });
    await expect.poll(draftMillions).toBeGreaterThan(first.cost / 1e6 + 0.1);
    await page.mouse.up();
    await expect
      .poll(async () => (await seabranch.state()).results.find(({ stale }) => !stale))
      .toMatchObject({ branchingUnits: 0 });
    await expect(slider).toBeVisible();
    await expect(badge).toBeHidden();
  });
});
