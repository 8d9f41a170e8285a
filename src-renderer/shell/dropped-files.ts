import { onScopeDispose } from 'vue';
import { api } from '../project/api';

export type DropKind = 'bathymetry' | 'stationList' | 'layer' | 'scenario';

const receivers = new Map<DropKind, (paths: string[]) => unknown>();

/** Grids come under too many names to list, and are known by their content, so they are the default. */
export async function dropKindOf(path: string): Promise<DropKind | 'project'> {
  if (/\.seabranch$/i.test(path)) return 'project';
  if (/\.(csv|tsv|xlsx)$/i.test(path)) return 'stationList';
  if (/\.(geojson|kml|kmz)$/i.test(path)) return 'layer';
  const mayBeLayer = /\.(zip|json)$/i.test(path);
  if (mayBeLayer && (await api.readLayer(path).catch(() => undefined))) return 'layer';
  return /\.json$/i.test(path) ? 'scenario' : 'bathymetry';
}

/** Takes dropped files of one kind for as long as the calling component lives. */
export function onDroppedFiles(kind: DropKind, receive: (paths: string[]) => unknown): void {
  receivers.set(kind, receive);
  onScopeDispose(() => receivers.get(kind) === receive && receivers.delete(kind));
}

export const handOverFiles = (kind: DropKind, paths: string[]): unknown => receivers.get(kind)?.(paths);
