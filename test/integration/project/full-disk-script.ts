// Run with a limit on the size of files: tries an import and an edit that cannot fit, then an edit that can.
import { startService } from './fixtures';

async function main([project, grid]) {
  const { workspace, api, change, importGrid } = startService();
  workspace.open(project);
  const outcomes = [];
  const zones = Array.from({ length: 20_000 }, (_, i) => ({ name: `Zone ${i} `.repeat(10), geometry: {} }));
  for (const attempt of [() => importGrid(grid), () => change({ zones }), () => change({ currency: '€' })]) {
    try {
      await attempt();
      outcomes.push('saved');
    } catch ({ name, message }) {
      outcomes.push(`${name}: ${message}`);
    }
  }
  console.log(JSON.stringify({ outcomes, state: api.projectState() }));
  workspace.close();
}

void main(process.argv.slice(2));
