import type { GridShape } from '../../../domain/geo/grid';
import type { ProgressRange } from '../../../domain/progress-range';
import type { CostModel } from '../../pricing';
import * as Layout from '../kernels/assembly/layout';
import type { Engine } from '../kernels/engine';
import { recallEdges, storeEdges, type Edges } from '../stored/edges';
import type { StoredWork } from '../stored/stored-work';
import { EdgeBuilder, type TilePricer } from './edge-builder';
import { Mesh, STEP_X, STEP_Y } from './mesh';
import { centreOf, columnInTile, indexInPlane, nodeOfTile, rowInTile, tileOf } from './tiles';

const { EDGES_BYTES, EDGES_EAST, EDGES_FALLING, EDGES_NORTH, EDGES_RISING, PLANE_BYTES, PLANE_SIDE, TILE_SIDE } =
  Layout;

/** For each direction, where a node's edge lies, in floats from the node's own place in the first plane. */
const EDGE_OFFSETS = [
  EDGES_EAST / 4,
  EDGES_RISING / 4,
  EDGES_NORTH / 4,
  EDGES_FALLING / 4 - 1,
  EDGES_EAST / 4 - 1,
  EDGES_RISING / 4 - PLANE_SIDE - 1,
  EDGES_NORTH / 4 - PLANE_SIDE,
  EDGES_FALLING / 4 - PLANE_SIDE,
];

const NORTH = 2;

/** The kernels round the number of tiles up to a multiple of four. */
const SPARE_TILES = 3;
const CACHE_LINE_BYTES = 64;

/** A tile counts as settled once no cost changes by more than this share of a cell's. */
const SETTLED_SHARE = 0.001;

/** On a very large mesh, some threads rest rather than each taking a copy of a field. */
const MOST_WORKSPACE_BYTES = 400e6;

export interface SurfaceOptions {
  storedWork?: StoredWork;
  progress?: ProgressRange;
  /** In place of pricing every tile truly. It is not called for a surface that is stored. */
  pricerFor?: (mesh: Mesh, scale: number) => TilePricer;
}

/** The cost of every edge of a mesh, in the kernels' memory. */
export class Surface {
  readonly mesh: Mesh;
  /** Money for each unit of the kernels' values, which keeps them well within single precision. */
  readonly scale: number;
  /** What it typically costs to cross one cell. */
  readonly cellCost: number;
  /** The same on the cheapest ground that is at all common. */
  readonly cheapCellCost: number;
  readonly openTiles: number[] = [];
  /** Keeps the fields that are marched on it. */
  readonly storedWork?: StoredWork;
  readonly address: number;
  readonly threads: number;
  private readonly directory: Uint32Array;

  constructor(
    readonly engine: Engine,
    readonly model: CostModel,
    on: GridShape | Mesh,
    { storedWork, progress, pricerFor }: SurfaceOptions = {},
  ) {
    const mesh = (this.mesh = on instanceof Mesh ? on : new Mesh(on));
    this.scale = model.usualPerKm * mesh.cellKm;
    const directory = engine.allocateCleared(mesh.tiles * 4);
    this.directory = engine.words.subarray(directory / 4, directory / 4 + mesh.tiles);

    const { west, south, stepLon, stepLat, columns, rows } = mesh.shape;
    this.storedWork = storedWork?.within([west, south, stepLon, stepLat, columns, rows]);
    const stored = this.storedWork && recallEdges(this.storedWork, engine);
    if (stored) this.restore(stored);
    else this.build(pricerFor?.(mesh, this.scale) ?? new EdgeBuilder(model.forOnePass(), mesh, this.scale), progress);
    const costs = this.sampleCellCosts();
    [this.cheapCellCost, this.cellCost] = [0.05, 0.5].map(
      (share) => costs[Math.floor(share * costs.length)] ?? this.scale,
    );
    const neededBytes = Layout.WORKSPACE_SCRATCH_BYTES + (mesh.tiles + SPARE_TILES) * Layout.WORKSPACE_BYTES_PER_TILE;
    const workspaceBytes = Math.ceil(neededBytes / CACHE_LINE_BYTES) * CACHE_LINE_BYTES;
    this.threads = Math.min(engine.threads, Math.max(2, Math.floor(MOST_WORKSPACE_BYTES / workspaceBytes)));
    this.address = this.describeToKernels(directory, workspaceBytes);
  }

  /** The cost from a node to its neighbour, in money. */
  edge(node: number, direction: number): number {
    const edges = this.directory[tileOf(node)];
    if (!edges) return Infinity;
    return (
      this.engine.floats[edges / 4 + indexInPlane(columnInTile(node), rowInTile(node)) + EDGE_OFFSETS[direction]] *
      this.scale
    );
  }

  /** The planes of an open tile's edges, with their halo, as they lie in the kernels' memory. */
  edgesOf(tile: number): Float32Array {
    return this.engine.floats.subarray(this.directory[tile] / 4, (this.directory[tile] + EDGES_BYTES) / 4);
  }

  isOpen(node: number): boolean {
    for (let direction = 0; direction < 8; direction++) if (this.edge(node, direction) < Infinity) return true;
    return false;
  }

  private build(builder: TilePricer, progress?: ProgressRange): void {
    const { engine, mesh, openTiles } = this;
    const first = engine.usedBytes;
    for (let row = 0; row < mesh.shape.rows; row += TILE_SIDE) {
      progress?.report('Pricing the seabed', row / mesh.shape.rows);
      for (let column = 0; column < mesh.shape.columns; column += TILE_SIDE) {
        if (!builder.buildTile(column, row)) continue;
        const tile = tileOf(mesh.node(column, row));
        this.directory[tile] = engine.allocate(EDGES_BYTES);
        engine.floats.set(builder.planes, this.directory[tile] / 4);
        openTiles.push(tile);
      }
    }
    for (const tile of openTiles) this.fillHalo(tile);
    if (this.storedWork) storeEdges(this.storedWork, engine, { address: first, openTiles, moved: mesh.moved });
  }

  private restore({ address, openTiles, moved }: Edges): void {
    for (const [i, tile] of openTiles.entries()) {
      this.openTiles.push(tile);
      this.directory[tile] = address + i * EDGES_BYTES;
    }
    for (const [node, place] of moved) this.mesh.moved.set(node, place);
  }

  private fillHalo(tile: number): void {
    const { floats } = this.engine;
    const own = this.directory[tile] / 4;
    for (let direction = 0; direction < 8; direction++) {
      const dx = STEP_X[direction];
      const dy = STEP_Y[direction];
      const other = this.directory[tile + dy * this.mesh.tilesX + dx] / 4;
      if (!other) continue;
      const first = (dy < 0 ? 0 : dy * TILE_SIDE + 1) * PLANE_SIDE + (dx < 0 ? 0 : dx * TILE_SIDE + 1);
      const shift = other - own - (dy * PLANE_SIDE + dx) * TILE_SIDE;
      const count = dx && dy ? 1 : TILE_SIDE;
      const stride = dx ? PLANE_SIDE : 1;
      for (let plane = own + first; plane < own + EDGES_BYTES / 4; plane += PLANE_BYTES / 4) {
        for (let i = 0, at = plane; i < count; i++, at += stride) floats[at] = floats[at + shift];
      }
    }
  }

  private sampleCellCosts(): Float64Array {
    const nodes = this.openTiles.flatMap((tile) => [nodeOfTile(tile, 1, 1), centreOf(tile)]);
    return Float64Array.from(nodes, (node) => this.edge(node, NORTH))
      .filter(Number.isFinite)
      .sort();
  }

  private describeToKernels(directory: number, workspaceBytes: number): number {
    const { engine, mesh, threads } = this;
    const workspaces = engine.allocate(workspaceBytes * threads);
    for (let thread = 0; thread < threads; thread++) {
      const directories = (workspaces + thread * workspaceBytes + Layout.WORKSPACE_SCRATCH_BYTES) / 4;
      engine.words.fill(
        0,
        directories,
        directories + ((mesh.tiles + SPARE_TILES) * Layout.DIRECTORY_BYTES_PER_TILE) / 4,
      );
    }
    const address = engine.allocate(Layout.SURFACE_BYTES);
    engine.words.set([mesh.tilesX, mesh.tilesY, directory, 0, workspaces, workspaceBytes], address / 4);
    engine.floats[(address + Layout.SURFACE_TOLERANCE) / 4] =
      (SETTLED_SHARE * Math.min(this.cellCost, this.scale)) / this.scale;
    return address;
  }
}
