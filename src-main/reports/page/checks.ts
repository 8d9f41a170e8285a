import { CHECK_FIELDS } from '../../domain/scenario/check-limits';
import { limitsRemark } from '../../domain/result/wording';
import { formatKm, formatNumber } from '../../domain/text/format';
import { CHECK_LABELS, LIMIT_OF_CHECK, type CheckKind, type Finding } from '../../domain/route/route-documents';
import { landfallOf } from '../../domain/route/landfalls';
import { describeUnchecked } from '../../domain/route/unchecked';
import { describeWaysOut, waysOutTitle } from '../../domain/route/ways-out';
import type { ReportInput } from '../report-input';
import { waysOutTable } from '../tables/network';
import { figure, tableOf, text } from '../tables/table';
import { htmlTable, note, paragraph, placeText, subheading, type Section } from './parts';

/** Of each kind, the report lists this many; the workbook has them all. */
const MOST_LISTED = 12;

/** How far past its limit a finding is, or else how long it is. */
const gravity = ({ check, value, limit, fromKp, toKp }: Finding): number =>
  value === undefined || limit === undefined || check === 'coarseData' ? toKp - fromKp : Math.abs(value - limit);

/** What the checks that have no figure for a limit hold a route to. They are always listed. */
const RULES: Partial<Record<CheckKind, string>> = {
  unjoined: 'Every region joined',
  unprotected: 'Survives any one loss',
  landfall: 'As designed',
  armour: 'As the cable types',
  burial: 'As the burial rule',
};

export function checksSection({ documents, result, planning }: ReportInput): Section {
  const { findings, waysOut, limits, segments, unchecked } = documents;
  const kinds = (Object.keys(CHECK_LABELS) as CheckKind[]).map((check) => ({
    check,
    field: LIMIT_OF_CHECK[check],
    isChecked: !unchecked.some((other) => other.check === check),
    found: findings.filter((finding) => finding.check === check),
  }));
  const { protection, repeaters } = planning.scenario;
  const hasLandfall = result.nodes.some((node) => landfallOf(planning.scenario, node));
  const overview = tableOf(
    kinds
      .filter(({ check }) => check !== 'unprotected' || protection)
      .filter(({ check }) => check !== 'landfall' || hasLandfall)
      .filter(({ check, field, found }) => field || RULES[check] || check === 'repeaterDepth' || found.length),
    [
      [text('Check'), ({ check }) => CHECK_LABELS[check]],
      [
        figure('Limit', 0),
        ({ check, field, isChecked }) => {
          if (check === 'repeaterDepth') return isChecked ? `${repeaters!.minDepthM} m` : 'Not set';
          if (!field) return RULES[check] ?? 'Not allowed';
          return isChecked || limits[field]
            ? `${limits[field]} ${CHECK_FIELDS[field].unit}`.replace(' °', '°')
            : 'Not set';
        },
      ],
      [figure('Findings', 0), ({ found, isChecked }) => found.length || (isChecked ? 'None' : 'Not checked')],
      [
        figure('Length', 0),
        ({ found }) => {
          const km = found.reduce((sum, { fromKp, toKp, breachKm = toKp - fromKp }) => sum + breachKm, 0);
          return km ? formatKm(km) : null;
        },
      ],
    ],
  );
  const names = new Map(segments.map(({ cableId, name }) => [cableId, name]));
  const listed = kinds.flatMap(({ check, found }) => {
    const gravest = new Set([...found].sort((a, b) => gravity(b) - gravity(a)).slice(0, MOST_LISTED));
    const table = tableOf(
      found.filter((finding) => gravest.has(finding)),
      [
        [text('Segment'), ({ cableId }) => names.get(cableId)!],
        [figure('KP', 1), ({ kp }) => kp],
        [text('Position'), ({ at }) => placeText(...at).replace(' ', '\u00a0')],
        [text('Finding'), ({ message }) => message],
      ],
    );
    const rest = found.length - gravest.size;
    const more =
      rest > 0 && note(`These are the worst. The workbook of route lists has the other ${formatNumber(rest)}.`);
    return found.length ? [subheading(CHECK_LABELS[check]), htmlTable(table, '', 'dense findings'), more] : [];
  });
  const limitsPrice = limitsRemark(result);
  const breaches = describeWaysOut(result, waysOut);
  return {
    title: 'Route checks',
    body: [
      !!limitsPrice && paragraph(limitsPrice),
      htmlTable(overview, ''),
      unchecked.length > 0 && note(describeUnchecked(unchecked)),
      listed,
      waysOut.length > 0 && [subheading(waysOutTitle(waysOut)), htmlTable(waysOutTable(documents, 1), '', 'dense')],
      !!breaches && note(breaches),
    ],
  };
}
