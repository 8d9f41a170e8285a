import { kml } from '@tmcw/togeojson';
import type { Document, Element } from '@xmldom/xmldom';
import { InputError } from '../../domain/errors';
import type { RawFeature, RawLayer } from './raw';
import { textOfChild } from './xml-nodes';

/** What the converter makes of styles and other matters of display. */
const DISPLAY_PROPERTY =
  /^(style(Url|Hash|MapHash)$|(stroke|fill|icon)($|-)|label-|visibility$|open$|timespan$|coordinateProperties$|@)/;

/** The converter drops a vertex that it cannot read, and takes "8,963,44,407" for a place. */
function checkCoordinates(element: Element, fileName: string): void {
  const tuples = (element.textContent ?? '')
    .split(',')
    .map((part) => part.trim())
    .join(',')
    .split(/\s+/)
    .filter(Boolean);
  for (const tuple of tuples) {
    const numbers = tuple.replace(/,$/, '').split(',');
    if (numbers.length >= 2 && numbers.length <= 3 && numbers.every((text) => text && Number.isFinite(+text))) continue;
    const advice = 'KML writes longitude,latitude with decimal points, and a space between positions.';
    throw new InputError(
      `${fileName}, near line ${element.lineNumber}: "${tuple.slice(0, 60)}" is not a position. ${advice}`,
    );
  }
  element.textContent = tuples.join(' ');
}

function folderOf(placemark: Element): string | undefined {
  const parent = placemark.parentNode as Element | null;
  if (parent?.tagName !== 'Folder') return undefined;
  return textOfChild(parent, 'name');
}

/** A placemark's folder becomes its property "Folder", unless all share one. */
export function readKml(document: Document, fileName: string, holds?: (link: string) => boolean): RawLayer {
  const all = (tag: string): Element[] => Array.from(document.getElementsByTagName(tag));
  const warnings: string[] = [];
  const [links, overlays] = [all('NetworkLink'), all('GroundOverlay')];
  const targets = links.map((link) => link.getElementsByTagName('href')[0]?.textContent?.trim() ?? '');
  if (!targets.every((target) => holds?.(target))) warnings.push('It links to other files, which were not read.');
  if (overlays.length) warnings.push('Its image overlays are left out.');
  for (const element of [...links, ...overlays]) element.parentNode?.removeChild(element);
  for (const element of all('coordinates')) checkCoordinates(element, fileName);

  const folders = all('Placemark').map(folderOf);
  const hasFolders = new Set(folders).size > 1;
  const features = kml(document).features.map(({ geometry, properties }, i): RawFeature => {
    const kept = Object.entries(properties ?? {}).filter(([key]) => !DISPLAY_PROPERTY.test(key));
    return { geometry, properties: { ...(hasFolders && { Folder: folders[i] }), ...Object.fromEntries(kept) } };
  });
  return { format: 'KML', features, warnings };
}
