import { expect, it } from 'vitest';
import { plannedProject } from './support';

const ring = [
  [10.3, 40],
  [10.4, 40],
  [10.4, 41],
  [10.3, 41],
];
const area = { name: 'Strip', geometry: { type: 'Polygon', coordinates: [ring] } };
const line = { name: 'Old cable', geometry: { type: 'LineString', coordinates: ring.slice(1, 3) } };

it('layers, attributes and the title block never make a result stale, and it shows with today’s', async () => {
  const { api, change, reopen } = await plannedProject();
  const shapes = (more) => ({
    zones: [{ ...area, ...more }],
    hazards: [{ ...area, ...more }],
    existingLines: [{ ...line, ...more }],
  });
  change({ ...shapes({}), layers: [{ name: 'Gone', features: [area] }] });
  const { id } = await api.solve('solve', 1);
  const annotated = {
    ...shapes({ properties: { owner: 'Telco', laid: 1998 } }),
    layers: [{ name: 'Waters', features: [{ ...area, properties: { nested: { list: [1, null] } } }] }],
    titleBlock: { client: 'Port' },
  };
  change(annotated);
  reopen();
  expect(api.readResult(id)).toMatchObject({ stale: false, scenario: annotated });
  change({ layers: undefined });
  expect(api.readResult(id).scenario.layers).toBeUndefined();
});
