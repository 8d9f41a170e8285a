import { expect, type Page } from '@playwright/test';

type Place = readonly [lon: number, lat: number];

const mercator = (lat: number) => Math.asinh(Math.tan((lat * Math.PI) / 180));

/** What the status bar says is under a pixel of the window. */
export async function placeAt(page: Page, x: number, y: number): Promise<Place> {
  await page.mouse.move(x, y);
  await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))));
  const text = await page.getByLabel('Under the pointer').innerText();
  const [, lat, northSouth, lon, eastWest] = /([\d.]+)°([NS]), ([\d.]+)°([EW])/.exec(text)!;
  return [Number(lon) * (eastWest === 'W' ? -1 : 1), Number(lat) * (northSouth === 'S' ? -1 : 1)];
}

/** The pixels of places, worked out as a user would: by reading the position under the pointer. */
export async function pixelsOf(page: Page, ...places: Place[]): Promise<[x: number, y: number][]> {
  const box = (await page.getByRole('application', { name: 'Map' }).boundingBox())!;
  const [x, y, reach] = [Math.round(box.x + box.width * 0.45), Math.round(box.y + box.height * 0.45), 60];
  const [[lon0, lat0], [lon1]] = [await placeAt(page, x, y), await placeAt(page, x + reach, y)];
  const eastOf = (lon: number) => ((lon - lon0 + 540) % 360) - 180;
  const pixelsPerDegree = reach / eastOf(lon1);
  return places.map(([lon, lat]) => {
    const across = x + eastOf(lon) * pixelsPerDegree;
    const down = y - ((mercator(lat) - mercator(lat0)) * pixelsPerDegree * 180) / Math.PI;
    const inside = across > box.x && across < box.x + box.width && down > box.y && down < box.y + box.height;
    expect(inside, `${lon}, ${lat} is in view`).toBe(true);
    return [Math.round(across), Math.round(down)];
  });
}

/** Matches a place that was clicked, which is only as exact as a pixel. */
export const near = ([lon, lat]: Place) => [expect.closeTo(lon, 1), expect.closeTo(lat, 1)];

export function stationNear(place: Place) {
  const [lon, lat] = near(place);
  return { lon, lat };
}

export async function clickMap(page: Page, ...places: Place[]): Promise<void> {
  for (const [x, y] of await pixelsOf(page, ...places)) {
    await page.mouse.move(x, y);
    await page.mouse.click(x, y);
  }
}

/** Clicks each corner, then finishes the shape. */
export async function drawOnMap(page: Page, ...corners: Place[]): Promise<void> {
  await clickMap(page, ...corners);
  await page.keyboard.press('Enter');
}

export async function dragOnMap(page: Page, from: Place, to: Place): Promise<void> {
  const [start, end] = await pixelsOf(page, from, to);
  await page.mouse.move(...start);
  await page.mouse.down();
  await page.mouse.move(...end, { steps: 4 });
  await page.mouse.up();
}
