// What passes between the window and the thread that prices a route while it is edited.
import type { Result } from '../result/result';
import type { RouteDocuments } from './route-documents';

export interface PricedRoute {
  result: Result;
  documents: RouteDocuments;
}

/** A priced route, less the segments that are as they were in an earlier one. A drag changes few of them. */
export interface RouteUpdate {
  /** Names this pricing, so that the next can be given as a change from it. */
  stamp: string;
  result: Omit<Result, 'cables'> & { cables: (Result['cables'][number] | null)[] };
  documents: Omit<RouteDocuments, 'segments'> & { segments: (RouteDocuments['segments'][number] | null)[] };
}

/** A segment is left out where it is the very object that `earlier` has. */
export function updateFrom(
  earlier: PricedRoute | undefined,
  { result, documents }: PricedRoute,
  stamp: string,
): RouteUpdate {
  const cables = result.cables.map((cable, i) => (cable === earlier?.result.cables[i] ? null : cable));
  const segments = documents.segments.map((segment, i) =>
    segment === earlier?.documents.segments[i] ? null : segment,
  );
  return { stamp, result: { ...result, cables }, documents: { ...documents, segments } };
}

export function updated(earlier: PricedRoute | undefined, { result, documents }: RouteUpdate): PricedRoute {
  const cables = result.cables.map((cable, i) => cable ?? earlier!.result.cables[i]);
  const segments = documents.segments.map((segment, i) => segment ?? earlier!.documents.segments[i]);
  return { result: { ...result, cables }, documents: { ...documents, segments } };
}
