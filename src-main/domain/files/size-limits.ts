/** Sizes beyond which input is refused at once. Each lies well above real use. */
export const LIMITS = {
  regions: 100,
  candidatesPerRegion: 200,
  /** Over all the shapes of one scenario, or of one imported layer. */
  vertices: 2_000_000,
  /** Of one sediment map. */
  seabedClasses: 100,
  /** In one bathymetry file. GEBCO's whole world has 3.7 thousand million. */
  gridCells: 8e9,
  /** Columns or rows of one bathymetry file. GEBCO's whole world has 86,400 columns. */
  gridSide: 200_000,
  /** In XYZ text, whose points come in any order and are held in memory. */
  xyzCells: 150e6,
  /** Of a zip or gzip file that holds a grid. */
  unpackedGridBytes: 32 * 2 ** 30,
  /** Of a scenario, station list, layer or route, after unpacking. */
  documentBytes: 256 * 2 ** 20,
} as const;
