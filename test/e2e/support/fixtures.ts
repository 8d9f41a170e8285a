import { spawnSync } from 'node:child_process';

/** An ESRI ASCII grid over `[west, south, east, north]`, whose samples lie on those edges. */
export function asciiGrid(bounds: number[], stepDeg: number, valueAt: (lon: number, lat: number) => number): string {
  const [west, south, east, north] = bounds;
  const [columns, rows] = [east - west, north - south].map((span) => Math.round(span / stepDeg) + 1);
  const lines = Array.from({ length: rows }, (_, row) =>
    Array.from({ length: columns }, (_, column) =>
      valueAt(west + column * stepDeg, north - row * stepDeg).toFixed(2),
    ).join(' '),
  );
  const header = [
    `ncols ${columns}`,
    `nrows ${rows}`,
    `xllcenter ${west}`,
    `yllcenter ${south}`,
    `cellsize ${stepDeg}`,
  ];
  return [...header, ...lines, ''].join('\n');
}

/** An open stretch of the South Atlantic, where the world relief has no land to confuse a test. */
export const SEA_BOUNDS = [-24, -32, -20, -29];
/** The summit of the only island. Its shore is about 0.3 degrees away. */
export const ISLAND = [-22, -30.5] as const;

/** A sea about 3,000 m deep, with one island in the middle. */
export const islandElevationM = (lon: number, lat: number): number =>
  -3000 +
  150 * Math.sin(3 * lon) * Math.cos(4 * lat) +
  4300 * Math.exp(-((lon - ISLAND[0]) ** 2 + (lat - ISLAND[1]) ** 2) / 0.25);

export const islandGrid = (stepDeg = 0.04): string => asciiGrid(SEA_BOUNDS, stepDeg, islandElevationM);

/** Three stations round the island, at the flat price. Write `islandGrid()` to island.asc first. */
export const threeStations = {
  name: 'Three stations',
  bathymetry: ['island.asc'],
  cable: { costPerKm: 25_000 },
  branchingUnits: { cost: 100_000 },
  regions: [
    { name: 'West', stations: [{ name: 'Westport', lon: -23.4, lat: -30.2, cost: 10e6 }] },
    { name: 'North', stations: [{ name: 'Northport', lon: -20.8, lat: -29.4, cost: 10e6 }] },
    { name: 'South', stations: [{ name: 'Southport', lon: -20.8, lat: -31.6, cost: 10e6 }] },
  ],
};

/** The text of a PDF, or nothing where Poppler's `pdftotext` is missing, which only CI treats as a failure. */
export function pdfText(path: string): string | undefined {
  const { error, status, stdout, stderr } = spawnSync('pdftotext', ['-layout', path, '-'], { encoding: 'utf8' });
  if (error && !process.env.CI) return void console.warn('SKIPPED: the text of the PDF, since pdftotext is missing.');
  if (error || status) throw error ?? new Error(stderr);
  return stdout;
}

const FOOTER_PT = 50;

/** How far down each page its last words stand, the footer aside, as a share of its height. */
export function pageFills(path: string): number[] {
  const { stdout } = spawnSync('pdftotext', ['-bbox', path, '-'], { encoding: 'utf8', maxBuffer: Infinity });
  return stdout
    .split('<page ')
    .slice(1)
    .map((page) => {
      const height = Number(/height="([\d.]+)"/.exec(page)![1]);
      const bottoms = [...page.matchAll(/yMax="([\d.]+)"/g)].map(([, y]) => Number(y));
      return Math.max(...bottoms.filter((y) => y < height - FOOTER_PT)) / height;
    });
}
