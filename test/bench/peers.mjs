// The same cost field in other tools, where they are installed. Each gives its times in seconds and its worst error.
import { spawnSync } from 'node:child_process';

const SCIKIT_FMM = `
import json, sys, time, numpy, skfmm
side, x, y, from_cells, repeats = map(int, sys.argv[1:])
phi = numpy.ones((side, side)); phi[y, x] = 0
speed = numpy.ones((side, side))
times = []
for _ in range(repeats):
    start = time.perf_counter()
    field = skfmm.travel_time(phi, speed, order=1)
    times.append(time.perf_counter() - start)
rows, columns = numpy.indices(phi.shape)
cells = numpy.hypot(columns - x, rows - y)
far = cells >= from_cells
print(json.dumps({"times": times, "error": float(abs(field[far] / cells[far] - 1).max())}))
`;

const GRASS_R_COST = `
import json, sys, time, grass.script as gs
side, x, y, from_cells, repeats = map(int, sys.argv[1:])
gs.run_command("g.region", w=0, s=0, e=side, n=side, res=1)
gs.mapcalc("price = 1.0", quiet=True)
times = []
for _ in range(repeats):
    start = time.perf_counter()
    gs.run_command("r.cost", flags="k", input="price", output="field", start_coordinates=(x + 0.5, y + 0.5), memory=2000, overwrite=True, quiet=True)
    times.append(time.perf_counter() - start)
cells = f"sqrt((x() - {x + 0.5}) ^ 2 + (y() - {y + 0.5}) ^ 2)"
gs.mapcalc(f"error = if({cells} >= {from_cells}, abs(field / {cells} - 1), 0)", quiet=True)
print(json.dumps({"times": times, "error": float(gs.raster_info("error")["max"])}))
`;

function firstThatRuns(commands) {
  for (const [command, ...args] of commands) {
    const { status, stdout } = spawnSync(command, args, { encoding: 'utf8' });
    if (status === 0) return JSON.parse(stdout.trim().split('\n').at(-1));
  }
  return undefined;
}

// Debian's packages belong to the system's Python, which need not be the first on the path.
const PYTHONS = ['python3', '/usr/bin/python3'];

export const scikitFmm = (field) => firstThatRuns(PYTHONS.map((python) => [python, '-c', SCIKIT_FMM, ...field]));

export const grassRCost = (field) =>
  firstThatRuns(
    ['--tmp-location', '--tmp-project'].flatMap((flag) =>
      PYTHONS.map((python) => ['grass', flag, 'XY', '--exec', python, '-c', GRASS_R_COST, ...field]),
    ),
  );
