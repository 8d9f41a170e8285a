// What a line costs and which limits it breaks. It knows no mesh and no search.
export { cableKmAlong } from './bill/measure';
export { baselineOf, networkOf } from './bill/network';
export { spansByRule } from './bill/network-along';
export { priceCable, type PricedCable } from './bill/pricing';
export { coarseDataWarning, gridOf, resultFrom } from './bill/result';
export { runsOf } from './bill/sections';
export { averagedRepeatersPerKm, CostModel, type PlainGround } from './costs/cost-model';
export { bandIndexAt, cablePerSeabed, SHORE_M } from './costs/depth-bands';
export { Piece } from './costs/piece';
export { meanRate } from './costs/rates';
export {
  hasPenalties,
  withoutLimits,
  withoutPenalties,
  withoutProtection,
  withRulesOnly,
} from './costs/simpler-scenarios';
export { cablePerKm } from './costs/terms/cable';
export { ON_LAND } from './costs/terms/land';
export { UnitPrices } from './costs/unit-prices';
export { clustersIn, endsCluster, joined } from './graph/clusters';
export {
  copyGraph,
  graphOfLinks,
  isFree,
  isNewUnit,
  isOnCycle,
  leaving,
  lengthKmOf,
  linksAt,
  linksOutwards,
  newLink,
  nodeAtOnlySite,
  otherEnd,
  rootsOf,
  routeOf,
  terminalsBeyond,
  type Graph,
  type GraphNode,
  type Link,
} from './graph/graph';
export {
  billedCost,
  breachesOfPlaceCost,
  cablesCost,
  leadCost,
  nodeCost,
  nodesCost,
  routeCost,
  searchCost,
  withLeads,
  type Prices,
} from './graph/graph-cost';
export {
  betweenLeads,
  endKindOf,
  isWaypoint,
  leadKmOf,
  leadOf,
  routeAlong,
  routeWithLeads,
  segmentsOf,
  stationEndsOf,
  type Segment,
} from './graph/segments';
export {
  cablesPrice,
  isPin,
  leastPriceOf,
  newTerminal,
  passesTrafficFreely,
  singleChoice,
  siteAtSea,
  sitesOf,
  type Choice,
  type Site,
  type Terminal,
} from './graph/terminal';
export { spacedRouteOf, wiringOf } from './graph/wiring';
export { cellHeightKm, dataBoundsNear, describeBounds, layerBounds, shapeWithCell, sidesKm } from './ground/areas';
export { KM_PER_LAT, KM_PER_LON, lengthAt } from './ground/degree-lengths';
export { EdgeIndex } from './ground/edge-index';
export { DEEPEST_SEA_KM } from './ground/feature-index';
export { NO_EFFECT } from './ground/features';
export { nearestPointOn } from './ground/nearest-point';
export type { LineCrossing, LineEdge } from './ground/other-lines';
export { boundsOfLine, unwrapRings } from './ground/outlines';
export {
  crossingShare,
  distanceToEdge,
  nearestShare,
  ringsContain,
  sharesWithin,
  type Edge,
} from './ground/plane-geometry';
export { between, refineBends, straighten, subdivide, turnDeg, vertexGapKm } from './ground/resample';
export { cellKmOf, Seabed, slopeDegOf } from './ground/seabed';
export { SHORE_OF_DATA_M, ShoreDistance, Shores } from './ground/shore-distance';
export { riseOf, SlopeMeter } from './ground/slopes';
export { withinReach } from './ground/within-reach';
export { Backups, sharedKmOf, type CorridorOptions, type SharedStretch, type SpacedRoute } from './limits/backups';
export { BreachMeter, SOFT_LIMITS, type Breach, type SoftLimit } from './limits/breach-meter';
export { Corridor, LAYING_MARGIN, ROUTING_MARGIN } from './limits/corridor';
export { breachesOf, pointsOf, spacedRoutesOf, type BreachAlong } from './limits/network-breaches';
export {
  approachesFromJoin,
  approachTo,
  crossingsAlong,
  edgesAlong,
  JOINED_WITHIN_KM,
  ownCrossingShare,
  partedKm,
  type Neighbour,
  type Surroundings,
} from './limits/surroundings';
export { kmBeyondCables, kmBeyondEach, repeaterCount, type KmBeyond } from './repeaters/count';
export { measuredSegmentsOf, repeatersCostOf, repeatersOn, type MeasuredSegment } from './repeaters/measured';
export { clearOfCrossingKm } from './repeaters/places';
export { priceRoute } from './routes/given-route';
export { priceEditable } from './routes/price-route';
export {
  barriersAt,
  candidatesOfExtension,
  candidatesOfRegion,
  describePlace,
  inlandProblem,
  mostLeadKm,
  offGridProblem,
  type Candidate,
} from './routes/station-faults';
