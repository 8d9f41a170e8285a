import { describe, expect, it } from 'vitest';
import { footOnRhumb } from '../../../src-main/domain/geo/rhumb-offset';
import { kpsOf } from '../../../src-main/domain/route/editable-route';
import { reroute, setLegs } from '../../../src-main/domain/route/editing/legs';
import { deletePoints, insertPoints, movePoint, replacePoints } from '../../../src-main/domain/route/editing/points';
import { reducedPoints } from '../../../src-main/domain/route/editing/reduce';
import { addSegment, deleteSegment, NO_ROUTE, reverseSegment } from '../../../src-main/domain/route/editing/segments';
import { positionsFromText } from '../../../src-main/domain/route/position-text';
import { geo, km } from '../solver/support/plane';

const along = (...xs) => xs.map((x) => geo([x, 0]));
const trunk = addSegment(NO_ROUTE, along(0, 10, 20, 30));
const star = addSegment(trunk, [geo([15, 0]), geo([15, 20])]);
const placesOf = (route, segment = 0) =>
  route.segments[segment].points.map(({ at }) => km(at).map((each) => Math.round(each)));
const legsOf = (route) => route.segments[0].points.map(({ leg }) => leg);

describe('editing a route', () => {
  it('branches where a new segment starts on another', () => {
    expect(star.segments.map(({ name, from, to }) => `${name}: ${from} ${to}`)).toEqual([
      'Segment 1: n1 n3',
      'Segment 2: n3 n2',
      'Segment 3: n3 n4',
    ]);
    expect(placesOf(star, 1).join(' ')).toBe('15,0 20,0 30,0');
  });

  it('moves a unit with all its segments, and leaves the route that it was given alone', () => {
    const before = structuredClone(star);
    const moved = movePoint(star, 2, 0, geo([16, 3]));
    expect([placesOf(moved, 0).at(-1), placesOf(moved, 1)[0], placesOf(moved, 2)[0]].join(' ')).toBe('16,3 16,3 16,3');
    expect(moved.nodes[2].at).toEqual(geo([16, 3]));
    expect(star).toEqual(before);
  });

  it('shares the segments that an edit does not touch', () => {
    expect(movePoint(star, 0, 1, geo([9, 1])).segments[1]).toBe(star.segments[1]);
  });

  it('sets the cable between two KPs, which become positions, and hands it back', () => {
    const armoured = setLegs(trunk, 0, [4, 20], { type: 'Heavy', slackPercent: 0 });
    const set = { type: 'Heavy', slackPercent: 0 };
    expect(kpsOf(armoured.segments[0].points)).toEqual([0, 4, 10, 20, 30].map((kp) => expect.closeTo(kp, 6)));
    expect(legsOf(armoured)).toEqual([undefined, set, set, undefined, undefined]);
    expect(legsOf(setLegs(armoured, 0, [10, 30], { type: null, buried: true })).slice(1, 4)).toEqual([
      set,
      { slackPercent: 0, buried: true },
      { buried: true },
    ]);
    expect(() => setLegs(trunk, 0, [5, 5], set)).toThrow('must lie beyond');
  });

  it('keeps each leg’s cable through an insertion and a reversal', () => {
    const heavy = { type: 'Heavy' };
    const split = insertPoints(setLegs(trunk, 0, [0, 10], heavy), 0, 0, [{ at: geo([5, 1]) }]);
    expect(legsOf(split)).toEqual([heavy, heavy, undefined, undefined, undefined]);
    const back = reverseSegment(split, 0);
    expect(legsOf(back)).toEqual([undefined, undefined, heavy, heavy, undefined]);
    expect(back.segments[0]).toMatchObject({ from: 'n2', to: 'n1' });
    expect(reverseSegment(back, 0)).toEqual(split);
  });

  it('deletes positions but never an end, and says why where there is none to delete', () => {
    expect(placesOf(deletePoints(trunk, 0, [0, 30])).join(' ')).toBe('0,0 30,0');
    expect(() => deletePoints(trunk, 0, [30, 30])).toThrow('keeps its two ends');
    expect(() => deletePoints(trunk, 0, [12, 12])).toThrow('no corner');
  });

  it('takes a node along where its position is replaced', () => {
    const replaced = replacePoints(star, 1, [0, 5], [{ at: geo([14, -2]) }]);
    expect(placesOf(replaced, 1).join(' ')).toBe('14,-2 30,0');
    expect(placesOf(replaced, 2)[0]).toEqual([14, -2]);
    expect(() => replacePoints(star, 1, [0, 99], [{ at: geo([1, 1]) }])).toThrow('at least two');
  });

  it('drops the node that a deleted segment leaves alone, and keeps the last segment', () => {
    expect(deleteSegment(star, 2).nodes.map(({ id }) => id)).toEqual(['n1', 'n2', 'n3']);
    expect(() => deleteSegment(trunk, 0)).toThrow('at least one segment');
  });

  it('re-routes a stretch, and keeps what is set outside it', () => {
    const buried = setLegs(trunk, 0, [0, 30], { buried: true });
    const found = [...along(0, 10), geo([13, 2]), geo([17, 2]), ...along(20, 30)];
    const rerouted = reroute(buried, 0, [1, 2], found);
    expect(rerouted.segments[0].points.map(({ at }) => at)).toEqual(found);
    expect(legsOf(rerouted).map(Boolean)).toEqual([true, false, false, false, true, false]);
  });
});

describe('reducing a surveyed track', () => {
  // It crosses the antimeridian at 60 degrees north, and wanders by a few metres.
  const track = Array.from({ length: 30_000 }, (_, i) => ({
    at: [((178 + i / 7500 + 180) % 360) - 180, 60 + 0.2 * Math.sin(i / 2500) + 3e-5 * Math.sin(i * 1.7)],
  }));

  it.each([0.02, 0.5])('leaves no point farther than %d km from its leg', (toleranceKm) => {
    const kept = new Set(reducedPoints(track, toleranceKm));
    const indexes = [...track.keys()].filter((i) => kept.has(track[i]));
    const offsets = indexes
      .slice(1)
      .flatMap((last, k) =>
        track.slice(indexes[k], last).map(({ at }) => footOnRhumb(track[indexes[k]].at, track[last].at, at).km),
      );
    expect(Math.max(...offsets)).toBeLessThanOrEqual(toleranceKm);
    expect(Math.max(...offsets)).toBeGreaterThan(toleranceKm / 3);
    expect([indexes[0], indexes.at(-1)]).toEqual([0, 29_999]);
    expect(indexes.length).toBeLessThan(200);
  });

  it('keeps events, remarks and changes of cable', () => {
    const points = along(0, 1, 2, 3, 4, 5, 6, 7).map((at, i) => ({ at, ...(i >= 5 && { leg: { type: 'Heavy' } }) }));
    points[1].note = { events: ['alterCourse'] };
    points[2].note = { events: ['repeater'] };
    points[3].note = { remarks: 'Wreck' };
    expect(reducedPoints(points, 1).map((point) => points.indexOf(point))).toEqual([0, 2, 3, 5, 7]);
  });
});

describe('positions as text', () => {
  it.each([
    `43°12.000'N 5°30.000'W`,
    '43.2, -5.5',
    '43,2\t-5,5',
    '43.2 -5.5',
    '5 30 W 43 12 N',
    'N43 12 W5 30',
    '43,2; 354,5',
  ])('reads %s', (text) => expect(positionsFromText(text, [])).toEqual([{ at: [-5.5, 43.2] }]));

  it('reads legs on their own rows or on their positions’', () => {
    const text =
      'Lon\tLat\tCable type\tSlack (%)\tBurial\tRemarks\n1\t2\t\t\t\tWreck; old\n\t\theavy\t1,5\tBuried\n3\t4\tHeavy';
    expect(positionsFromText(text, ['Heavy'])).toEqual([
      { at: [1, 2], note: { remarks: 'Wreck; old' }, leg: { type: 'Heavy', slackPercent: 1.5, buried: true } },
      { at: [3, 4], leg: { type: 'Heavy' } },
    ]);
  });

  it.each([
    ['1, 2\n\n95, 3', /^Line 3: .*beyond 90/],
    ['1\t2\t3', /^Line 1: Give a latitude and a longitude/],
    ['Lat,Lon,Type\n1,2,Steel', /^Line 2: .*no cable type "Steel"/],
    ['Lat,Lon,Slack\n1,2,lots', /^Line 2: "lots" is no slack/],
  ])('names the line at fault in %j', (text, message) =>
    expect(() => positionsFromText(text, ['Heavy'])).toThrow(message),
  );
});
