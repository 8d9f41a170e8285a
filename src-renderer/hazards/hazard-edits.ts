import type { Geometry } from '@domain/geo/geometry';
import { USUAL_CROSSING, USUAL_HAZARD } from '@domain/scenario/default-prices';
import type { ExistingLine, Hazard } from '@domain/scenario/scenario';
import { pointAt } from '../map/geometry';
import { drawShape, pickPlace } from '../map/tools';
import { useProject } from '../project/project-store';
import { addItem } from '../scenario/item-edits';
import { unusedName } from '../scenario/names';

export { USUAL_CROSSING, USUAL_HAZARD };

export async function drawZone(): Promise<void> {
  const geometry = await drawShape('zone', 'Polygon', 'a zone');
  if (!geometry) return;
  await addItem('Draw zone', ['zones'], {
    name: unusedName('Zone', useProject().scenario.zones),
    geometry,
    forbidden: true,
  });
}

async function askForShape(type: 'Point' | 'LineString' | 'Polygon'): Promise<Geometry | undefined> {
  if (type !== 'Point') return drawShape('hazard', type, 'the hazard');
  const place = await pickPlace('hazard', 'Click the place of the hazard.');
  return place && pointAt(place);
}

export async function drawHazard(type: 'Point' | 'LineString' | 'Polygon'): Promise<void> {
  const geometry = await askForShape(type);
  if (!geometry) return;
  const hazard: Hazard = { name: unusedName('Hazard', useProject().scenario.hazards), geometry, ...USUAL_HAZARD };
  if (type === 'Polygon') delete hazard.bufferKm;
  await addItem('Draw hazard', ['hazards'], hazard);
}

export async function drawExistingLine(kind: NonNullable<ExistingLine['kind']>): Promise<void> {
  const geometry = await drawShape('existing', 'LineString', `the ${kind}`);
  if (!geometry) return;
  const name = unusedName(kind === 'cable' ? 'Cable' : 'Pipeline', useProject().scenario.existingLines);
  await addItem(`Draw ${kind}`, ['existingLines'], { name, kind, geometry, ...USUAL_CROSSING });
}
