// `npm run schemas` writes the two files again.
import { expect, it } from 'vitest';
import { z } from 'zod';
import { resultSchema } from '@domain/result/result';
import { scenarioSchema } from '@domain/scenario/scenario';

it.each([
  ['scenario', scenarioSchema],
  ['result', resultSchema],
])('docs/%s.schema.json is what the code generates', async (name, schema) => {
  // As "input", a result may hold fields that a later release adds.
  const { $schema, ...body } = z.toJSONSchema(schema, { io: 'input' });
  const text = `${JSON.stringify({ $schema, title: `Seabranch ${name}`, ...body }, null, 2)}\n`;
  await expect(text).toMatchFileSnapshot(`../../../docs/${name}.schema.json`);
});
