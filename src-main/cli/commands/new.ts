import { newScenario, usualStationCost } from '../../domain/scenario/presets';
import { formatMoney } from '../../domain/text/format';
import { applyChanges } from '../../service/files/changes';
import { stationListOptionsOf, type StationListFlags } from '../flags';
import type { Context } from '../running';

/** A scenario is JSON with or without `--json`, which only silences the advice. */
export async function printNewScenario(
  flags: StationListFlags & { stations?: string; json?: boolean },
  { terminal }: Context,
): Promise<void> {
  const fresh = newScenario('Scenario');
  const defaultCost = flags.stationCost ?? usualStationCost(fresh);
  const stationList = { ...stationListOptionsOf(flags), defaultCost };
  terminal.printJson(await applyChanges(fresh, { stations: flags.stations, stationList }, terminal.warn));
  if (flags.json) return;
  terminal.tell(
    flags.stations === undefined
      ? 'Save this as a .json file and add its regions, or give them with --stations.'
      : `Save this as a .json file to solve it. A station with no price costs ${formatMoney(defaultCost, '$')}.`,
  );
}
