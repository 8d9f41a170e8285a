import type { LonLat } from '@domain/geo/geodesy';
import type { Cable, NetworkNode } from '@domain/result/result';
import type { Pins, Scenario } from '@domain/scenario/scenario';
import { sideOf, topologyOf } from '@domain/result/topology';
import { withStationPinned } from '@domain/scenario/station-pins';
import { defineStore } from 'pinia';
import { computed } from 'vue';
import { appendAt, placeAt, removeAt, setAt, type Path } from '../../project/paths';
import { useProject } from '../../project/project-store';
import { useResults } from '../../results/result-store';
import { useSolver } from '../../results/solver-store';

/** The engineer's own decisions. Each is an edit of the scenario, which is then solved again around it. */
export const usePins = defineStore('pins', () => {
  const project = useProject();
  const results = useResults();
  const solver = useSolver();
  const pins = computed((): Pins => project.scenario.pins ?? {});
  const editable = computed(() => !project.state?.readOnly);
  /** A route that the user brought or edited is not solved again, so no pin can be taken from it. */
  const network = computed(() =>
    editable.value && results.shown?.optimality !== 'given' ? results.result : undefined,
  );

  async function change(label: string, edit: (draft: Scenario) => unknown): Promise<void> {
    await project.editScenario(label, edit);
    if (results.optimum) {
      // It has been solved with just these pins before.
      solver.job.cancel();
      results.show(results.optimum.id);
    } else if (results.summary) await solver.solve();
  }

  const release = (path: Path, label = 'Release pin'): Promise<void> => change(label, (draft) => removeAt(draft, path));

  const move = (path: Path, to: LonLat): Promise<void> => change('Move pin', (draft) => placeAt(draft, path, to));

  const stationIndex = (region: string | undefined, station: string): number =>
    pins.value.stations?.findIndex((pin) => pin.region === region && pin.station === station) ?? -1;
  const isStationPinned = (region: string | undefined, station: string): boolean => stationIndex(region, station) >= 0;

  const hasTwoLandings = (region: string): boolean =>
    project.scenario.protection?.dualLanding?.includes(region) ?? false;

  /** Only where there is a choice to make. */
  function canPinStation(region: string | undefined, station: string): boolean {
    const { stations = [], coast } = project.scenario.regions.find(({ name }) => name === region) ?? {};
    return editable.value && stations.some(({ name }) => name === station) && (stations.length > 1 || Boolean(coast));
  }

  function toggleStation(region: string, station: string): Promise<void> {
    if (isStationPinned(region, station)) return release(['pins', 'stations', stationIndex(region, station)]);
    return change('Pin station', (draft) =>
      setAt(draft, ['pins', 'stations'], withStationPinned(draft, { region, station })),
    );
  }

  const unitIndex = (name: string): number => pins.value.units?.findIndex((pin) => pin.name === name) ?? -1;
  const isUnitPinned = (name: string): boolean => unitIndex(name) >= 0;
  const canPinUnit = ({ joins }: NetworkNode): boolean => Boolean(network.value) && !joins;

  const withUnitAt =
    (name: string, [lon, lat]: LonLat) =>
    (draft: Scenario) =>
      isUnitPinned(name)
        ? placeAt(draft, ['pins', 'units', unitIndex(name)], [lon, lat])
        : appendAt(draft, ['pins', 'units'], { name, lon, lat });

  const pinUnit = (name: string, at: LonLat): Promise<void> =>
    change(isUnitPinned(name) ? 'Move pin' : 'Pin unit', withUnitAt(name, at));

  const toggleUnit = ({ name, lon, lat }: NetworkNode): Promise<void> =>
    isUnitPinned(name) ? release(['pins', 'units', unitIndex(name)]) : pinUnit(name, [lon, lat]);

  function addWaypoint([lon, lat]: LonLat, segment: Cable): Promise<void> {
    const side = network.value?.cables.includes(segment) ? sideOf(results.shown!.scenario, network.value, segment) : [];
    const waypoint = { lon, lat, ...(side.length > 0 && { side }) };
    return change('Add waypoint', (draft) => appendAt(draft, ['pins', 'waypoints'], waypoint));
  }

  /** Why the topology on show cannot be kept, or nothing where it can. */
  const topologyObstacle = computed(() => {
    if (project.scenario.extend) return 'A topology cannot be kept while extending a cable.';
    if (!network.value) return 'It needs a solved network.';
    const termsOf = ({ regions, protection }: Scenario): string =>
      JSON.stringify([regions.map(({ name }) => name).sort(), Boolean(protection)]);
    if (termsOf(results.shown!.scenario) !== termsOf(project.scenario))
      return 'The regions or their protection have changed. Solve again first.';
    return network.value.cables.length ? '' : 'This network has no segments.';
  });

  const keepTopology = (): Promise<void> =>
    change('Keep topology', (draft) => setAt(draft, ['pins', 'topology'], topologyOf(network.value!)));

  return {
    ...{ pins, editable, network, release, move, addWaypoint, topologyObstacle, keepTopology, hasTwoLandings },
    ...{ canPinStation, isStationPinned, toggleStation, canPinUnit, isUnitPinned, withUnitAt, pinUnit, toggleUnit },
  };
});
