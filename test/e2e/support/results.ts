import type { Locator } from '@playwright/test';
import { islandGrid, threeStations } from './fixtures';
import { pixelsOf } from './map';
import { expect, type Seabranch } from './seabranch';

/** `threeStations`, with a second candidate in the north that is cheaper but too far away to win. */
export const withCandidates = {
  ...threeStations,
  regions: threeStations.regions.map((region) =>
    region.name === 'North'
      ? { ...region, stations: [...region.stations, { name: 'Farport', lon: -20.3, lat: -29.2, cost: 9.8e6 }] }
      : region,
  ),
};

export const dollars = (amount: number): string => `$${Math.round(amount).toLocaleString('en-US')}`;

/** The figures in an element's text, without their signs. */
export const figuresIn = async (element: Locator): Promise<number[]> =>
  ((await element.innerText()).match(/\d[\d,]*(\.\d+)?/g) ?? []).map((text) => Number(text.replaceAll(',', '')));

export const totalOnShow = ({ page }: Seabranch): Locator => page.getByRole('status', { name: 'Total cost' });

export async function openScenario(seabranch: Seabranch, scenario: { name: string } = threeStations): Promise<string> {
  seabranch.file('island.asc', islandGrid());
  const path = await seabranch.newProject();
  await seabranch.importScenario(scenario);
  return path;
}

/** Does something that stores a new result, waits until that is on show, and gives it as it is stored. */
export async function resultOf(seabranch: Seabranch, action: () => Promise<unknown>) {
  const known = (await seabranch.state()).results.map(({ id }) => id);
  const added = async () => (await seabranch.state()).results.findLast(({ id }) => !known.includes(id));
  await action();
  await expect.poll(added, { intervals: [100] }).toBeDefined();
  // A solve stores its network first, and its comparisons after.
  await expect(seabranch.button('Solve')).not.toHaveAttribute('aria-disabled', 'true');
  const stored = await readResult(seabranch, (await added()).id);
  await expect(totalOnShow(seabranch)).toHaveText(dollars(stored.cost));
  return stored;
}

export const readResult = ({ page }: Seabranch, resultId: number) =>
  page.evaluate((id) => window.seabranch.call('readResult', id), resultId);

export const solve = (seabranch: Seabranch) => resultOf(seabranch, () => seabranch.button('Solve').click());

export async function solved(seabranch: Seabranch, scenario?: { name: string }) {
  await openScenario(seabranch, scenario);
  return solve(seabranch);
}

export async function explore(seabranch: Seabranch, title: string): Promise<void> {
  await seabranch.showTab('Explore');
  await seabranch.unfold(title);
}

export const middleOf = ({ path }): [number, number] => path[Math.floor(path.length / 2)].slice(0, 2);

/** Proves that something is drawn at a place, by the tooltip that the pointer finds there. */
export async function expectOnMap({ page }: Seabranch, place: readonly [number, number], text: string): Promise<void> {
  await expect(async () => {
    const [pixel] = await pixelsOf(page, place);
    await page.mouse.move(...pixel);
    await expect(page.getByRole('tooltip')).toContainText(text, { timeout: 1000 });
  }).toPass({ timeout: 30_000 });
}
