import { formatKm, formatMoneyShort } from '@domain/text/format';
import { stepKm } from '@domain/geo/geodesy';
import { nearestPlace } from '@domain/route/profile';
import type { Result } from '@domain/result/result';
import Fill from 'ol/style/Fill';
import type Style from 'ol/style/Style';
import { computed, ref } from 'vue';
import { pointAt } from '../map/geometry';
import { Z_ORDER, type LegendItem } from '../map/layer-list';
import { palette } from '../map/palette';
import { useShapeLayer, type MapShape } from '../map/shape-layer';
import { labelStyle, strokeStyle } from '../map/styles';
import { useInspection } from '../results/documents/inspection-store';
import { formatExtra } from '../results/labels';
import { lineOf, nodeMarker, pointsOf } from '../results/map/network-shapes';
import { useResults } from '../results/result-store';
import { useExplore } from './explore-store';

const DASH = [8, 6];
/** How many places along a network are tried for its tag. */
const TAG_TRIES = 60;
/** The room that a tag wants around it, as a share of the network's length. */
const TAG_CLEARANCE = 0.08;
/** Nodes nearer than this to one of the result's own would only hide it. */
const SAME_NODE_KM = 0.1;

/** A network drawn over the result on show. */
interface Overlaid {
  name: string;
  result: Result;
  /** Of an alternative, whose extra cost is then written on it. */
  number?: number;
  /** One of several, drawn lightly until it is picked. */
  onPick?: () => void;
  /** Drawn under the result, whose cable types it would otherwise hide wherever the two run together. */
  isBeneath?: boolean;
}

/** Text on a tag, which stays legible where it sits on its line. */
function tagStyle(text: string): Style {
  const style = labelStyle(text, 0, palette.value.halo);
  const tag = style.getText()!;
  tag.setStroke(null);
  tag.setBackgroundFill(new Fill({ color: palette.value.comparison }));
  tag.setPadding([2, 3, 0, 4]);
  return style;
}

/** Draws other networks over the result on show. */
export function useOverlaidNetworks(overlaid: () => Overlaid[]): void {
  const results = useResults();
  const inspection = useInspection();
  const networks = computed(overlaid);

  /** Where a network strays from the result, so that its tag is plainly its own, but clear of nodes and other tags. */
  function tagPlace({ cables, nodes, lengthKm }: Result, tags: number[][]): number[] {
    const points = cables.flatMap(({ path }) => path);
    const tries = points.filter((_, i) => i % Math.ceil(points.length / TAG_TRIES) === 0);
    const taken = [...tags, ...[...nodes, ...results.result!.nodes].map(({ lon, lat }) => [lon, lat])];
    const scores = tries.map(([lon, lat]) => {
      const strayKm = nearestPlace(inspection.tracks, [lon, lat])?.distanceKm ?? 0;
      const clearKm = Math.min(...taken.map((at) => stepKm(at, [lon, lat])));
      return (strayKm + SAME_NODE_KM) * Math.min(1, clearKm / (lengthKm * TAG_CLEARANCE)) ** 4;
    });
    return tries[Math.max(0, scores.indexOf(Math.max(...scores)))];
  }

  function shapesOf({ name, result, onPick }: Overlaid): MapShape[] {
    const { comparison: colour, halo } = palette.value;
    const own = results.result!;
    const tooltip = `${name}\n${formatKm(result.lengthKm)} · ${formatMoneyShort(result.cost.total, result.currency)}`;
    const style = strokeStyle(colour, onPick ? 1.75 : 3, DASH);
    const lines = result.cables.map((cable) => ({ geometry: lineOf(cable), style, tooltip, onClick: onPick }));
    const nodes = result.nodes
      .filter(
        (node) => !onPick && own.nodes.every(({ lon, lat }) => stepKm([lon, lat], [node.lon, node.lat]) > SAME_NODE_KM),
      )
      .map((node) => ({ geometry: pointAt([node.lon, node.lat]), style: nodeMarker(node, halo, colour, 1.25) }));
    return [...lines, ...nodes];
  }

  const visible = ref(true);
  const label = (): string => (networks.value.length === 1 ? networks.value[0].name : 'Alternatives');
  const legend = (): LegendItem[] => [{ kind: 'dashed', label: label(), colour: palette.value.comparison }];
  const subject = (): number[][] => pointsOf(...networks.value.map(({ result }) => result));
  const present = (): boolean => networks.value.length > 0;
  useShapeLayer({ label, zIndex: Z_ORDER.routes + 4, legend, subject, visible, present }, () =>
    networks.value.filter(({ isBeneath }) => !isBeneath).flatMap(shapesOf),
  );
  useShapeLayer({ zIndex: Z_ORDER.routes - 3, visible }, () =>
    networks.value.filter(({ isBeneath }) => isBeneath).flatMap(shapesOf),
  );

  useShapeLayer({ zIndex: Z_ORDER.places + 4, visible }, () => {
    const tags: number[][] = [];
    return networks.value.flatMap(({ number, result }) => {
      if (!number || !result.cables.length) return [];
      tags.push(tagPlace(result, tags));
      const { cost, risk } = results.result!;
      const costMore = result.cost.total - cost.total;
      // A saving alone would make it look better than the best.
      const catchText = costMore < 0 ? `\nrisk ${formatExtra(result.risk.total - risk.total, result.currency)}` : '';
      const text = `${number}: ${formatExtra(costMore, result.currency)}${catchText}`;
      return { geometry: pointAt(tags.at(-1)!), style: tagStyle(text) };
    });
  });
}

/** The result that the one on show is compared with. It stays on the map beside a given route, whatever is open. */
export function useComparisonLayer(): void {
  const explore = useExplore();
  useOverlaidNetworks(() => {
    const other = explore.onMap === 'comparison' ? explore.studies.comparison : explore.besideRoute;
    return other ? [{ ...other, isBeneath: other === explore.besideRoute }] : [];
  });
}
