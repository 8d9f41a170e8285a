import { InputError } from '../../domain/errors';
import { LIMITS } from '../../domain/files/size-limits';
import type { Region, Station } from '../../domain/scenario/scenario';

const LONGEST_NAME = 490;

const loosely = (name: string): string =>
  name
    .normalize('NFKD')
    .replace(/[\p{M}\s-]|[.,;:]$/gu, '')
    .toLowerCase();

/** The list is sound, but too long. */
export class TooManyError extends InputError {}

/** Gathers stations into regions, in the order in which they first appear. */
export class RegionBuilder {
  private readonly byName = new Map<string, Region & { stations: Station[] }>();

  get regions(): Region[] {
    return [...this.byName.values()];
  }

  /** A station with no name takes its region's, numbered from the second on. */
  add(regionName: string, { name, ...site }: Station): void {
    if (Math.max(regionName.length, name.length) > LONGEST_NAME) {
      throw new InputError(`A name is longer than ${LONGEST_NAME} characters.`);
    }
    const region = this.byName.get(loosely(regionName)) ?? { name: regionName, stations: [] };
    const count = region.stations.length;
    if (region.name !== regionName) {
      throw new InputError(
        `Region "${regionName}" was spelt "${region.name}" above. Spell them alike, or tell them apart.`,
      );
    }
    if (!count && this.byName.size >= LIMITS.regions) {
      throw new TooManyError(`"${regionName}" is one region too many; the limit is ${LIMITS.regions}.`);
    }
    if (count >= LIMITS.candidatesPerRegion) {
      throw new TooManyError(`Region "${regionName}" has more than ${LIMITS.candidatesPerRegion} stations, the limit.`);
    }
    const station = { name: name || (count ? `${regionName} ${count + 1}` : regionName), ...site };
    if (region.stations.some((other) => other.name === station.name)) {
      throw new InputError(`"${station.name}" is listed twice in region "${regionName}". Rename or remove one.`);
    }
    region.stations.push(station);
    this.byName.set(loosely(regionName), region);
  }
}
