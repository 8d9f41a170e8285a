import { BORDERS_CREDIT, BOUNDARY_CAVEAT, PLACES_CREDIT, TERRITORIAL_SEAS_CREDIT } from '@domain/atlas';
import type { BaseMap, MapName } from '@domain/atlas';
import type { Bounds, LonLat } from '@domain/geo/geodesy';
import Feature from 'ol/Feature';
import MultiLineString from 'ol/geom/MultiLineString';
import Point from 'ol/geom/Point';
import VectorLayer from 'ol/layer/Vector';
import VectorSource from 'ol/source/Vector';
import { Circle, Fill, Stroke, Style, Text } from 'ol/style';
import { computed, onScopeDispose, shallowRef, watchEffect, type ComputedRef, type Ref } from 'vue';
import { api } from '../project/api';
import { useProject } from '../project/project-store';
import { useMapLayer, Z_ORDER, type LayerOptions, type LegendItem } from './layer-list';
import { palette, withAlpha } from './palette';
import { FONT_FAMILY, strokeStyle } from './styles';
import { map } from './view';

/** How far beyond the view is fetched, as a share of it, so that a short pan shows no edge. */
const MARGIN_SHARE = 0.3;
/** Closer in than this, a country's name would stand alone in a field. */
const LAST_COUNTRY_ZOOM = 10;

function styled(geometry: Point | MultiLineString, style: Style): Feature {
  const feature = new Feature(geometry);
  feature.setStyle(style);
  return feature;
}

const linesOf = (lines: LonLat[][], style: Style): Feature[] => [styled(new MultiLineString(lines), style)];

const quietText = (text: string, font: string, opacity: number): Text =>
  new Text({
    text,
    font: `${font} ${FONT_FAMILY}`,
    fill: new Fill({ color: withAlpha(palette.value.ink, opacity) }),
    stroke: new Stroke({ color: withAlpha(palette.value.halo, 0.45), width: 2.5 }),
    padding: [2, 4, 2, 4],
  });

const countryFeature = ({ name, at }: MapName): Feature =>
  styled(new Point(at), new Style({ text: quietText(name.toUpperCase(), '500 10px', 0.5) }));

function townFeatures(towns: MapName[]): Feature[] {
  const image = new Circle({ radius: 2, fill: new Fill({ color: withAlpha(palette.value.ink, 0.6) }) });
  return towns.map(({ name, at }) => {
    const text = quietText(name, '11px', 0.75);
    text.setTextAlign('left');
    text.setOffsetX(5);
    return styled(new Point(at), new Style({ image, text }));
  });
}

function useFeatures(options: LayerOptions, features: () => Feature[], maxZoom?: number): Ref<boolean> {
  const source = new VectorSource<Feature>({ wrapX: false });
  // These lie lowest, so their names give way to every other label.
  const visible = useMapLayer(options, new VectorLayer({ source, declutter: 'labels', maxZoom }));
  watchEffect(() => {
    source.clear(true);
    if (visible.value) source.addFeatures(features());
  });
  return visible;
}

function useAtlasInView(): Ref<BaseMap> {
  const atlas = shallowRef<BaseMap>({ countries: [], towns: [], borders: [], seaLimits: [] });
  let latest = 0;
  async function fetchView(): Promise<void> {
    const [widthPx] = map.getSize() ?? [];
    if (!widthPx) return;
    const [west, south, east, north] = map.getView().calculateExtent();
    const across = MARGIN_SHARE * (east - west);
    const up = MARGIN_SHARE * (north - south);
    const bounds: Bounds = [west - across, south - up, east + across, north + up];
    const request = ++latest;
    const answer = await api.baseMap(bounds, (east - west) / widthPx);
    if (request === latest) atlas.value = answer;
  }
  map.on('moveend', fetchView);
  onScopeDispose(() => map.un('moveend', fetchView));
  void fetchView();
  return atlas;
}

/** Countries, borders, coastal towns and territorial seas. Gives the credits for what is on show. */
export function useBaseMap(): ComputedRef<{ short: string; full: string }> {
  const project = useProject();
  const atlas = useAtlasInView();
  const zIndex = Z_ORDER.reference - 1;

  const seaKey = (): LegendItem[] =>
    atlas.value.seaLimits.length
      ? [{ kind: 'dotted', label: 'Territorial sea (indicative)', colour: palette.value.outline }]
      : [];
  const seas = useFeatures({ label: 'Territorial seas', zIndex: zIndex - 3, legend: seaKey }, () =>
    linesOf(atlas.value.seaLimits, strokeStyle(withAlpha(palette.value.outline, 0.7), 1.6, [1.6, 4])),
  );
  const borders = useFeatures({ label: 'Countries and borders', zIndex: zIndex - 2 }, () =>
    linesOf(atlas.value.borders, strokeStyle(withAlpha(palette.value.ink, 0.28), 0.8)),
  );
  useFeatures({ visible: borders, zIndex }, () => atlas.value.countries.map(countryFeature), LAST_COUNTRY_ZOOM);
  const towns = useFeatures({ label: 'Towns', zIndex: zIndex - 1 }, () => {
    const stations = new Set(project.scenario.regions.flatMap(({ stations = [] }) => stations.map(({ name }) => name)));
    return townFeatures(atlas.value.towns.filter(({ name }) => !stations.has(name)));
  });

  return computed(() => {
    const shown = [
      { isShown: borders.value, short: 'Natural Earth', full: BORDERS_CREDIT },
      { isShown: towns.value, short: 'GeoNames', full: PLACES_CREDIT },
      {
        isShown: seas.value && atlas.value.seaLimits.length,
        short: '© OpenStreetMap contributors',
        full: TERRITORIAL_SEAS_CREDIT,
      },
    ].filter(({ isShown }) => isShown);
    const caveat = borders.value || seas.value ? ['No statement on any boundary'] : [];
    return {
      short: [...shown.map(({ short }) => short), ...caveat].join(' · '),
      full: [...shown.map(({ full }) => full), BOUNDARY_CAVEAT].join('\n'),
    };
  });
}
