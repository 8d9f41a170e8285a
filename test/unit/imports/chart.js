// Writes a small S-57 chart, with desktop GDAL's own writer.
import { execFileSync } from 'node:child_process';

/** A chart keeps its shapes apart from its features, as nodes and as edges between nodes. */
const WRITER = `
import json, sys
from osgeo import gdal, ogr
gdal.UseExceptions()
gdal.SetConfigOption('OGR_S57_OPTIONS', 'RETURN_PRIMITIVES=ON,RETURN_LINKAGES=ON,LNAM_REFS=ON')
chart = ogr.GetDriverByName('S57').CreateDataSource(sys.argv[1])
ISOLATED, CONNECTED, EDGE = 110, 120, 130
count = 0
def add(table, places=None, **fields):
    global count
    count += 1
    layer = chart.GetLayerByName(table)
    feature = ogr.Feature(layer.GetLayerDefn())
    for name, value in {'RCID': count, 'RVER': 1, **fields}.items():
        feature[name] = value
    if places is not None:
        shape = ogr.Geometry(ogr.wkbLineString if table == 'Edge' else ogr.wkbPoint)
        for place in places:
            shape.AddPoint_2D(*place)
        feature.SetGeometry(shape)
    layer.CreateFeature(feature)
    return count
for table, code, places, attributes in json.loads(sys.argv[2]):
    if len(places) == 1:
        primitive, kind, shape = 1, ISOLATED, add('IsolatedNode', places, RCNM=ISOLATED, RUIN=1)
    else:
        ends = {}
        for i, place in enumerate([places[0], places[-1]]):
            node = add('ConnectedNode', [place], RCNM=CONNECTED, RUIN=1)
            ends.update({f'NAME_RCNM_{i}': CONNECTED, f'NAME_RCID_{i}': node, f'ORNT_{i}': 255, f'USAG_{i}': 255, f'TOPI_{i}': i + 1, f'MASK_{i}': 255})
        primitive, kind, shape = 3 if places[0] == places[-1] else 2, EDGE, add('Edge', places[1:-1], RCNM=EDGE, RUIN=1, **ends)
    add(table, PRIM=primitive, GRUP=2, OBJL=code, AGEN=1, FIDN=count, FIDS=1, NAME_RCNM=[kind], NAME_RCID=[shape], ORNT=[1], USAG=[1], MASK=[255], **attributes)
chart = None`;

const box = (west, south) =>
  [
    [0, 0],
    [0, 0.1],
    [0.1, 0.1],
    [0.1, 0],
    [0, 0],
  ].map(([x, y]) => [west + x, south + y]);

export const CHART_CABLE = [
  [3, 54],
  [3.2, 54.1],
  [3.5, 54.1],
];

const OBJECTS = [
  ['CBLSUB', 22, CHART_CABLE, { OBJNAM: 'Old Timer', CATCBL: 4 }],
  [
    'PIPSOL',
    94,
    [
      [3, 54.3],
      [3.2, 54.25],
      [3.5, 54.3],
    ],
    {},
  ],
  ['WRECKS', 159, [[3.1, 54.2]], { CATWRK: 2, VALSOU: 18.5 }],
  ['WRECKS', 159, [[3.3, 54.2]], {}],
  ['ACHARE', 4, box(3.4, 54.15), {}],
  ['RESARE', 112, box(3, 54.1), {}],
  ['LIGHTS', 75, [[3, 54]], {}],
];

export function writeChart(path) {
  execFileSync('/usr/bin/python3', ['-c', WRITER, path, JSON.stringify(OBJECTS)]);
  return path;
}
