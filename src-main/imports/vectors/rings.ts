// ESRI's formats list all the rings of a shape together: outer ones clockwise, holes the other way.
import type { Position } from 'geojson';

/** Positive for a clockwise ring. */
const signedArea = (ring: Position[]): number =>
  ring.reduce((sum, [x, y], i) => sum + (x - ring.at(i - 1)![0]) * (y + ring.at(i - 1)![1]), 0);

function encloses(ring: Position[], [x, y]: Position): boolean {
  return ring.reduce((inside, [x2, y2], i) => {
    const [x1, y1] = ring.at(i - 1)!;
    return y1 > y !== y2 > y && x < x1 + ((y - y1) / (y2 - y1)) * (x2 - x1) ? !inside : inside;
  }, false);
}

/** Gives each hole to the smallest ring around it. One that has none was only drawn the wrong way round. */
export function polygonsOfRings(rings: Position[][]): Position[][][] {
  const sized = rings
    .map((ring) => ({ ring, area: signedArea(ring) }))
    .sort((a, b) => Math.abs(b.area) - Math.abs(a.area));
  const polygons: Position[][][] = [];
  for (const { ring, area } of sized) {
    // A hole may touch its ring at one vertex, so three are asked.
    const votes = [0, 1, 2].map((third) => ring[Math.floor((third * (ring.length - 1)) / 3)]);
    const owner = area < 0 && polygons.findLast(([outer]) => votes.filter((at) => encloses(outer, at)).length > 1);
    if (owner) owner.push(ring);
    else polygons.push([ring]);
  }
  return polygons;
}
