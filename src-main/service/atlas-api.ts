import { baseMap } from '../atlas/base-map';
import { matchNameList } from '../atlas/name-list';
import { searchPlaces } from '../atlas/search';
import { nearestTown } from '../atlas/towns';
import type { AtlasApi } from './api';

export const atlasApi: AtlasApi = { searchPlaces, matchNameList, nearestTown, baseMap };
