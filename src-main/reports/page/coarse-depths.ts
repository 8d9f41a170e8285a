import { formatKm, listOf } from '../../domain/text/format';
import { html, type Content } from '../markup';
import type { ReportInput } from '../report-input';

/** Depths farther apart than this are always told of, whatever the checks are set to allow. */
const ALWAYS_COARSE_KM = 5;

/** For the first page, since every figure in the report rests on the depths. */
export function coarseDepthsWarning({ result, documents, planning }: ReportInput): Content {
  const limitKm = Math.min(ALWAYS_COARSE_KM, documents.limits.maxDataCellKm);
  const coarse = result.sources.filter(({ cellKm }) => Number(cellKm.toPrecision(3)) > limitKm);
  if (!coarse.length) return false;
  const cellKm = Math.max(...coarse.map((source) => source.cellKm));
  const isFilledIn = planning.bathymetry.some(
    (layer) => layer.measuredStepLat && coarse.some(({ name }) => name === layer.name),
  );
  const names = listOf(coarse.map(({ name }) => `“${name}”`));
  const where = coarse.length < result.sources.length ? 'Along part of the route, the' : 'The';
  return html`<p class="warning caveat">
    <strong>A first look only.</strong> ${where} depths are about ${formatKm(cellKm)} apart, from
    ${names}${isFilledIn && ', and those near the shore are filled in, not measured'}. They miss banks and slopes that
    can move the route and change its cost.
  </p>`;
}
