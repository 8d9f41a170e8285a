export const EVENT_LABELS = {
  landing: 'Landing station',
  branchingUnit: 'Branching unit',
  cableEnd: 'Cable end',
  joint: 'Joint',
  beachManhole: 'Beach manhole',
  shore: 'Shore',
  transition: 'Cable transition',
  burialStart: 'Start of burial',
  burialEnd: 'End of burial',
  surfaceLay: 'Surface lay',
  repeater: 'Repeater',
  crossing: 'Crossing',
  alterCourse: 'Alter course',
  point: 'Route point',
} as const;

export type RouteEvent = keyof typeof EVENT_LABELS;
