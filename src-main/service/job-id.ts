/** Chosen by the caller, unique among its running calls. It names the work in `progress` events and in `cancel`. */
export type JobId = string;
