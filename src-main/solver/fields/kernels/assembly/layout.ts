// How shared memory is laid out. Read by both AssemblyScript and TypeScript; offsets are in bytes.

/** Nodes along a tile's side. A node's index is `tile * TILE_NODES + row * TILE_SIDE + column`. */
export const TILE_SIDE = 16;
export const TILE_NODES = 256;
export const TILE_BYTES = 1024;

/** A plane holds a tile with a halo of one node, padded with Infinity to a whole number of vectors. */
export const PLANE_SIDE = 20;
export const PLANE_ROW = 80;
export const PLANE_BYTES = 1600;

/** A tile's edge costs are four planes. Each is indexed by the south-west corner of the cell. */
export const EDGES_EAST = 0;
export const EDGES_NORTH = 1600;
export const EDGES_RISING = 3200;
export const EDGES_FALLING = 4800;
export const EDGES_BYTES = 6400;

export const ARENA_TOP = 1024;
export const ARENA_END = 1028;
/** How far the memory may grow. */
export const ARENA_MOST = 1032;
/** Calls are numbered from the start of the engine, so a thread that wakes late cannot claim a stale one. */
export const QUEUE_NEXT = 1088;
export const QUEUE_END = 1092;
export const QUEUE_DONE = 1096;
export const QUEUE_FIRST = 1100;
export const QUEUE_LIST = 1104;
export const QUEUE_FAILED = 1108;
/** How many threads have a workspace for the present calls. */
export const QUEUE_THREADS = 1112;
export const ARENA_START = 2048;

export const SURFACE_TILES_X = 0;
export const SURFACE_TILES_Y = 4;
/** For each tile, the address of its edges, or 0. */
export const SURFACE_EDGES = 8;
export const SURFACE_TOLERANCE = 12;
export const SURFACE_WORKSPACES = 16;
export const SURFACE_WORKSPACE_BYTES = 20;
export const SURFACE_BYTES = 32;

export const WORKSPACE_SCRATCH_BYTES = 10240;
export const SLOT_HEADER_BYTES = 32;
export const SLOT_ADDRESS_BYTES = 4;
export const HEAP_ENTRY_BYTES = 8;
export const CEILING_BYTES = 8;
export const DIRECTORY_BYTES_PER_TILE = SLOT_ADDRESS_BYTES + HEAP_ENTRY_BYTES + CEILING_BYTES;
export const WORKSPACE_BYTES_PER_TILE = DIRECTORY_BYTES_PER_TILE + SLOT_HEADER_BYTES + TILE_BYTES;

/** A field is one relocatable block: a box of tiles, an (offset, least value) pair for each, then the tiles. */
export const FIELD_X = 0;
export const FIELD_Y = 4;
export const FIELD_WIDTH = 8;
export const FIELD_HEIGHT = 12;
export const FIELD_LEAST = 16;
export const FIELD_BYTES = 20;
export const FIELD_TILES = 24;
export const FIELD_DIRECTORY = 32;

export const CALL_SURFACE = 0;
export const CALL_FLAGS = 4;
/** Each term is a count, a constant and that many fields; their sum is a seed. */
export const CALL_TERMS = 8;
export const CALL_TERM_COUNT = 12;
/** (node, value) pairs. */
export const CALL_SEEDS = 16;
export const CALL_SEED_COUNT = 20;
export const CALL_LIMIT = 24;
export const CALL_GUIDE = 28;
export const CALL_GUIDE_LIMIT = 32;
/** For each tile and each of 32 terminals, the least cost from that terminal. */
export const CALL_REST_MINIMA = 36;
export const CALL_REST_MASK = 40;
export const CALL_REST_SPANNING = 44;
export const CALL_REST_LIMIT = 48;
/** Each target is a count and that many (node, constant) pairs. */
export const CALL_TARGETS = 52;
export const CALL_TARGET_COUNT = 56;
/** West, south, east and north tile, inclusive. */
export const CALL_WINDOW = 60;
export const CALL_OUT_FIELD = 76;
export const CALL_OUT_LEAST = 80;
export const CALL_OUT_NODE = 84;
export const CALL_OUT_WORK = 88;
export const CALL_BYTES = 96;

export const FLAG_MARCH = 1;
export const FLAG_STORE = 2;
/** Values above the limit are stored as Infinity, so that no later merge uses them. */
export const FLAG_CLIP = 4;

/** In place of a field's address. */
export const OUT_OF_MEMORY = 1;
export const MINIMA_PER_TILE = 32;
