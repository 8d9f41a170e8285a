import { formatTick } from '@domain/drawing/axes';
import { boundsContain, kmPerDegreeLon } from '@domain/geo/geodesy';
import { projected } from '@domain/geo/rhumb-offset';
import { sampleAtKp } from '@domain/route/profile';
import type { ProfileSample, RoutePosition } from '@domain/route/route-documents';
import { formatTurn } from '@domain/route/turns';
import { RegularShape, Stroke, Style } from 'ol/style';
import { pointAt } from '../../map/geometry';
import { Z_ORDER } from '../../map/layer-list';
import { palette } from '../../map/palette';
import { restingView, spacedInView } from '../../map/resting-view';
import { useShapeLayer, type MapShape } from '../../map/shape-layer';
import { FONT_FAMILY, labelStyle, markerStyle } from '../../map/styles';
import { useInspection } from '../documents/inspection-store';

const LEAST_TICK_GAP_PX = 80;
const LEAST_TICK_STEP_KM = 0.01;
const TICK_RADIUS_PX = 7;
const LABEL_OFFSET_PX = 13;
/** Alter courses nearer than the first are thinned out, and only those as far apart as the second are named. */
const LEAST_MARK_GAP_PX = 14;
const LEAST_NAMED_GAP_PX = 60;

/** 1, 2 or 5 times a power of ten. */
function roundStepKm(leastKm: number): number {
  const power = 10 ** Math.floor(Math.log10(leastKm));
  return [1, 2, 5, 10].map((factor) => factor * power).find((step) => step >= leastKm)!;
}

/** Clockwise from north, on the screen. */
function headingAt(profile: readonly ProfileSample[], kp: number, reachKm: number): number {
  const before = sampleAtKp(profile, kp - reachKm);
  const after = sampleAtKp(profile, kp + reachKm);
  const from = projected([before.lon, before.lat]);
  const to = projected([after.lon, after.lat], from.x);
  return Math.atan2(to.x - from.x, to.y - from.y);
}

/** Small text beside the route: `side` is 1 to starboard, and -1 to port. */
function sideLabel(text: string, heading: number, side: number): Style {
  const style = labelStyle(text, side * LABEL_OFFSET_PX * Math.cos(heading));
  const label = style.getText()!;
  label.setFont(`500 10.5px ${FONT_FAMILY}`);
  label.setOffsetY(side * LABEL_OFFSET_PX * Math.sin(heading));
  const across = side * Math.cos(heading);
  label.setTextAlign(Math.abs(across) < 0.3 ? 'center' : across > 0 ? 'left' : 'right');
  return style;
}

function ticksAlong(profile: readonly ProfileSample[]): MapShape[] {
  const { bounds, degreesPerPx } = restingView.value;
  const kmPerPx = degreesPerPx * kmPerDegreeLon((bounds[1] + bounds[3]) / 2);
  const stepKm = roundStepKm(Math.max(LEAST_TICK_STEP_KM, LEAST_TICK_GAP_PX * kmPerPx));
  const stroke = new Stroke({ color: palette.value.ink, width: 1.5 });
  const ticks: MapShape[] = [];
  for (let count = 1; count * stepKm < profile.at(-1)!.kp; count++) {
    const { kp, lon, lat } = sampleAtKp(profile, count * stepKm);
    if (!boundsContain(bounds, [lon, lat])) continue;
    const heading = headingAt(profile, kp, TICK_RADIUS_PX * kmPerPx);
    const rotation = heading + Math.PI / 2;
    const image = new RegularShape({ points: 2, radius: TICK_RADIUS_PX, rotation, stroke, declutterMode: 'none' });
    ticks.push({
      geometry: pointAt([lon, lat]),
      style: [new Style({ image }), sideLabel(`KP ${formatTick(kp)}`, heading, 1)],
    });
  }
  return ticks;
}

function alterCourseMarks(profile: readonly ProfileSample[], positions: readonly RoutePosition[]): MapShape[] {
  const turns = positions.filter(({ events }) => events.includes('alterCourse'));
  const marked = spacedInView(turns, ({ lon, lat }) => [lon, lat], LEAST_MARK_GAP_PX);
  const named = new Set(spacedInView(marked, ({ lon, lat }) => [lon, lat], LEAST_NAMED_GAP_PX));
  const marker = markerStyle({ fill: palette.value.ink, radiusPx: 4, shape: 'square' });
  return marked.map((position) => {
    const { lon, lat, number, alterCourseDeg, pathKp } = position;
    const label = (): Style =>
      sideLabel(`No. ${number}: ${formatTurn(alterCourseDeg)}`, headingAt(profile, pathKp, 0.01), -1);
    return { geometry: pointAt([lon, lat]), style: named.has(position) ? [marker, label()] : marker };
  });
}

/** KP ticks and alter courses along the segment being inspected, as many as the scale has room for. */
export function useKpMarks(): void {
  const inspection = useInspection();
  useShapeLayer(
    {
      label: 'KP and alter courses',
      zIndex: Z_ORDER.routes + 5,
      present: () => inspection.showsSegment,
      legend: () => [{ kind: 'square', label: 'Alter course', colour: palette.value.ink }],
    },
    () => {
      const { showsSegment, track, segment } = inspection;
      if (!showsSegment || !track) return [];
      return [...ticksAlong(track.profile), ...alterCourseMarks(track.profile, segment?.routeList.positions ?? [])];
    },
  );
}
