// Apart from the schemas, which the command line must not load to list its flags.

/** "position" is a latitude and a longitude in one cell. */
const PLACE_ROLES = ['lat', 'lon', 'position', 'easting', 'northing'] as const;

/** The roles that a column may have in each kind of list. */
export const LIST_ROLES = {
  stations: ['region', 'name', ...PLACE_ROLES, 'cost', 'ignored'],
  route: [
    ...PLACE_ROLES,
    'segment',
    'number',
    'event',
    'name',
    'remarks',
    'depth',
    'kp',
    'distance',
    'bearing',
    'type',
    'burial',
    'slack',
    'ignored',
  ],
  points: ['name', ...PLACE_ROLES, 'attribute', 'ignored'],
} as const;

export type ColumnRole = (typeof LIST_ROLES)[keyof typeof LIST_ROLES][number];

export const COLUMN_ROLES: ColumnRole[] = [...new Set(Object.values(LIST_ROLES).flat())];
