// The mesh, the marches over it, and what is stored of them.
export { MINIMA_PER_TILE, TILE_BYTES, TILE_SIDE } from './kernels/assembly/layout';
export { CallQueue, type SharedKernels } from './kernels/call-queue';
export { Engine, OverBudgetError, type Helper } from './kernels/engine';
export { Level, marchedFrom, type Sources } from './level';
export { farthestFrom, otherSidesOf, straysFrom, type Wanted } from './other-sides';
export { routeBetween } from './route-between';
export { marchOrRecall } from './stored/fields';
export { finishOrRecall, rerouteOrRecall } from './stored/routes';
export { StoredWork } from './stored/stored-work';
export { accessAround, LINE_ACCESS_CELLS, POINT_ACCESS_CELLS } from './surface/access';
export { ChosenTiles } from './surface/chosen-tiles';
export { descend, placesAlong, seedLookup } from './surface/descent';
export { Field } from './surface/field';
export {
  cheapestNodes,
  leastOfTerm,
  makeField,
  makeFields,
  type Recipe,
  type Seed,
  type Term,
} from './surface/marching';
export { Mesh, type TileBox } from './surface/mesh';
export { planMesh, type MeshPlan, type MeshRequest } from './surface/mesh-plan';
export { routeLengths } from './surface/route-lengths';
export { Surface, type SurfaceOptions } from './surface/surface';
export { centreOf, firstNodeOf } from './surface/tiles';
export { tileBoundsOf, type Origin } from './tile-bounds';
export { UnitCosts } from './unit-costs';
