/** The format of a preview that was read from a chart. Each of its features has its class as "Layer". */
export const CHART_FORMAT = 'S-57 chart';

export interface ChartClass {
  /** S-57's own. */
  codes: string[];
  name: string;
  /** For a feature that has no name. */
  one: string;
  /** What it becomes, unless the user chooses otherwise. */
  use: 'cables' | 'pipelines' | 'hazards' | 'layer';
}

/** What on a chart bears on a cable. A regulated area may cover a whole sea, so it starts as a layer, which costs nothing. */
export const CHART_CLASSES: ChartClass[] = [
  { codes: ['CBLSUB'], name: 'Submarine cables', one: 'Submarine cable', use: 'cables' },
  { codes: ['PIPSOL'], name: 'Pipelines', one: 'Pipeline', use: 'pipelines' },
  { codes: ['WRECKS'], name: 'Wrecks', one: 'Wreck', use: 'hazards' },
  { codes: ['OBSTRN'], name: 'Obstructions', one: 'Obstruction', use: 'hazards' },
  { codes: ['UWTROC'], name: 'Rocks', one: 'Rock', use: 'hazards' },
  { codes: ['OFSPLF', 'OSPARE'], name: 'Platforms and offshore fields', one: 'Offshore installation', use: 'hazards' },
  { codes: ['ACHARE', 'ACHBRT'], name: 'Anchorages', one: 'Anchorage', use: 'hazards' },
  { codes: ['DMPGRD'], name: 'Dumping grounds', one: 'Dumping ground', use: 'hazards' },
  { codes: ['DRGARE'], name: 'Dredged areas', one: 'Dredged area', use: 'hazards' },
  { codes: ['RESARE'], name: 'Restricted areas', one: 'Restricted area', use: 'layer' },
  { codes: ['MIPARE'], name: 'Military practice areas', one: 'Military practice area', use: 'layer' },
  { codes: ['CBLARE', 'PIPARE'], name: 'Cable and pipeline areas', one: 'Cable or pipeline area', use: 'layer' },
  { codes: ['FSHFAC', 'FSHGRD', 'MARCUL'], name: 'Fisheries and marine farms', one: 'Fishery', use: 'layer' },
  { codes: ['TSSLPT', 'FAIRWY'], name: 'Traffic lanes and fairways', one: 'Shipping lane', use: 'layer' },
];
