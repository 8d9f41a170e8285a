// Makes the bundled world relief from ETOPO5, as Debian's ferret-datasets package has it.
//   node scripts/convert-relief.mjs [etopo5.cdf]
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { runnerImport } from 'vite';

const fromRoot = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));
const load = async (name) => (await runnerImport(fromRoot(`src-main/bathymetry/${name}.ts`))).module;
const [{ openGrid }, { packPyramid }] = [await load('open-grid'), await load('pyramid-file')];

const PER_DEGREE = 12;
const etopo5 = await openGrid(process.argv[2] ?? '/usr/share/ferret-vis/data/etopo5.cdf');
if (etopo5.west !== 0 || etopo5.columns !== 360 * PER_DEGREE || etopo5.rows !== 180 * PER_DEGREE + 1) {
  throw new Error('This is not the 5-minute grid that starts at Greenwich.');
}

const packed = await packPyramid({
  ...etopo5,
  name: 'ETOPO5 world relief',
  credit: 'ETOPO5: NOAA National Geophysical Data Center (1988), Data Announcement 88-MGG-02; public domain',
  format: 'Bundled relief',
  // The file's longitudes were spread out to a rounded 359.92.
  stepLon: 1 / PER_DEGREE,
  // Maps start at 180 degrees west, so the two halves of each row change places.
  west: -180,
  async read(window) {
    const values = await etopo5.read(window);
    for (let start = 0; start < values.length; start += etopo5.columns) {
      const [row, half] = [values.subarray(start, start + etopo5.columns), etopo5.columns / 2];
      const eastern = row.slice(0, half);
      row.copyWithin(0, half).set(eastern, half);
    }
    return values;
  },
});
await etopo5.close();
const target = fromRoot('resources/relief/etopo5.pyramid');
writeFileSync(target, packed);
console.log(`Wrote ${target}: ${(packed.length / 1e6).toFixed(1)} MB`);
