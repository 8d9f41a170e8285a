/** The route position lists and checks of one result. */
export interface RouteDocuments {
  toleranceKm: number;
}
