// Works on a project until it is killed, and prints a line for each thing that the service has confirmed.
import { writeSync } from 'node:fs';
import { setTimeout as pause } from 'node:timers/promises';
import { startService } from './fixtures';

const say = (news) => writeSync(1, `${JSON.stringify(news)}\n`);

async function main([path, activity, grid]) {
  const { workspace, api, current, importGrid } = startService();
  workspace.open(path);
  say({ started: true });

  // Each edit spans several pages, all of which carry its number, so that a torn one would show.
  async function editForEver() {
    for (let edit = Number(current().description) + 1; ; edit++) {
      const ring = Array.from({ length: 3000 }, (_, i) => [i / 1000, edit / 1e6]);
      const zones = [{ geometry: { type: 'Polygon', coordinates: [ring] } }];
      api.edit({
        kind: 'setScenario',
        id: 2,
        scenario: { ...current(), description: `${edit}`, zones },
        label: 'Edit',
      });
      say({ edit });
      await pause(activity === 'edit' ? 0 : 20);
    }
  }
  void editForEver();

  if (activity === 'import') say({ source: (await importGrid(grid)).id });
  if (activity === 'solve') {
    const { id, cost } = await api.solve('solve', 1);
    say({ result: id, cost });
  }
  say({ finished: true });
}

void main(process.argv.slice(2));
