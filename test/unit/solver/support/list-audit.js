// Measures the hard laying limits from an exported route position list. It shares nothing with the product: it reads the
// CSV's own text, and has its own geodesy.
import Papa from 'papaparse';

const DEGREES = 180 / Math.PI;
const [MAJOR_KM, MINOR_KM] = [6378.137, 6356.752_314_2];

/** East and north kilometres from one place to another that is near it. */
function offset([lon1, lat1], [lon2, lat2]) {
  const phi = (lat1 + lat2) / 2 / DEGREES;
  const w = Math.hypot(MAJOR_KM * Math.cos(phi), MINOR_KM * Math.sin(phi));
  const east = (((lon2 - lon1 + 540) % 360) - 180) / DEGREES;
  return [
    (east * MAJOR_KM ** 2 * Math.cos(phi)) / w,
    (((lat2 - lat1) / DEGREES) * (MAJOR_KM * MINOR_KM) ** 2) / w ** 3,
  ];
}

const distance = (a, b) => Math.hypot(...offset(a, b));
const cross = (u, v) => u[0] * v[1] - u[1] * v[0];
const dot = (u, v) => u[0] * v[0] + u[1] * v[1];
const angleBetween = (u, v) => Math.atan2(Math.abs(cross(u, v)), dot(u, v)) * DEGREES;
const pairsOf = (items) => items.slice(1).map((to, i) => [items[i], to]);

/** Where two legs cross, if they do. */
function meeting([a, b], [c, d]) {
  const [ours, theirs, between] = [offset(a, b), offset(c, d), offset(a, c)];
  const [t, u] = [cross(between, theirs) / cross(ours, theirs), cross(between, ours) / cross(ours, theirs)];
  return t >= 0 && t <= 1 && u >= 0 && u <= 1 ? [a[0] + t * (b[0] - a[0]), a[1] + t * (b[1] - a[1])] : undefined;
}

function distanceToLeg(point, [a, b]) {
  const [leg, out] = [offset(a, b), offset(a, point)];
  const t = Math.max(0, Math.min(1, dot(out, leg) / dot(leg, leg)));
  return Math.hypot(out[0] - t * leg[0], out[1] - t * leg[1]);
}

function segmentsIn(csv) {
  const segments = new Map();
  for (const row of Papa.parse(csv.replace(/^\uFEFF/, ''), { header: true, skipEmptyLines: true }).data) {
    if (!segments.has(row.Segment)) segments.set(row.Segment, { name: row.Segment, positions: [], legs: [] });
    const { positions, legs } = segments.get(row.Segment);
    if (row.Latitude)
      positions.push({ at: [+row.Longitude, +row.Latitude], depthM: +row['Depth (m)'], event: row.Event });
    if (row['Cable type'])
      legs.push({ type: row['Cable type'], km: +row['Leg cable (km)'] / (1 + row['Slack (%)'] / 100) });
  }
  return [...segments.values()];
}

/** The worst figure for each hard limit over a whole list, and how many of each thing were measured. */
export function auditList(csv, { existingLines = [] }) {
  const segments = segmentsIn(csv);
  const theirLegs = existingLines.flatMap(({ geometry }) => pairsOf(geometry.coordinates));
  const found = { turnsDeg: [], legsKm: [], crossingsDeg: [], sectionsKm: [], unitsDepths: [], ownCrossings: 0 };
  for (const { positions, legs } of segments) {
    const isAtSea = (i) => positions[i].depthM > 1;
    const turns = positions.flatMap(({ at }, i) => {
      if (!i || i === positions.length - 1 || !isAtSea(i)) return [];
      const deg = angleBetween(offset(positions[i - 1].at, at), offset(at, positions[i + 1].at));
      return deg > 0.1 ? { i, deg, at } : [];
    });
    found.turnsDeg.push(...turns.map(({ deg }) => deg));
    for (const [a, b] of pairsOf(turns))
      if (positions.slice(a.i, b.i).every(({ depthM }) => depthM > 1)) found.legsKm.push(distance(a.at, b.at));

    for (const ours of pairsOf(positions.map(({ at }) => at))) {
      const isLaid = distance(...ours) > 0.02 && positions.some(({ at, depthM }) => ours.includes(at) && depthM > 1);
      for (const theirs of theirLegs.filter((leg) => isLaid && meeting(ours, leg)))
        found.crossingsDeg.push(90 - Math.abs(90 - angleBetween(offset(...ours), offset(...theirs))));
    }

    const runs = [];
    for (const [i, { type, km }] of legs.entries()) {
      const onLand = Math.min(positions[i].depthM, positions[i + 1].depthM) < 0;
      if (runs.at(-1)?.type === type && runs.at(-1).onLand === onLand) runs.at(-1).km += km;
      else runs.push({ type, km, onLand });
    }
    for (let i = 1; i < runs.length - 1; i++)
      if (runs.slice(i - 1, i + 2).every(({ onLand }) => !onLand)) found.sectionsKm.push(runs[i].km);

    for (const { at, depthM } of positions.filter(({ event }) => /branching unit/i.test(event)))
      found.unitsDepths.push(...theirLegs.map((leg) => (1000 * distanceToLeg(at, leg)) / depthM));
  }

  for (const [i, ours] of segments.entries()) {
    for (const theirs of segments.slice(i + 1)) {
      const shared = ours.positions.filter(({ at }) =>
        theirs.positions.some((other) => distance(at, other.at) < 0.001),
      );
      const seaLegsOf = ({ positions }) =>
        pairsOf(positions).flatMap(([a, b]) => (Math.max(a.depthM, b.depthM) > 1 ? [[a.at, b.at]] : []));
      const meetings = seaLegsOf(ours).flatMap((leg) => seaLegsOf(theirs).map((other) => meeting(leg, other)));
      found.ownCrossings += meetings.filter((at) => at && shared.every((node) => distance(at, node.at) > 0.01)).length;
    }
  }
  return found;
}
