import { kml } from '@tmcw/togeojson';
import { DOMParser, type Document, type Element } from '@xmldom/xmldom';
import { InputError } from '../../domain/errors';
import type { RawFeature, RawLayer } from './raw';

/** What the converter makes of styles and other matters of display. */
const DISPLAY_PROPERTY = /^(style|stroke|fill|icon|label-|visibility$|open$|time|coordinateProperties$|@)/;

function parseXml(text: string, fileName: string): Document {
  let fault = '';
  const onError = (level: string, message: string, context: { locator?: { lineNumber?: number } }): void => {
    // People's KML often has a bare "&" or an HTML entity, which do no harm.
    if (level !== 'fatalError') return;
    const line = context?.locator?.lineNumber;
    fault ||= `${line ? `, near line ${line}` : ''}: ${message.split('\n')[0].slice(0, 120)}`;
  };
  try {
    // Google Earth opens files that use its prefixes without declaring them.
    const xmlns = Object.fromEntries(['gx', 'kml', 'atom', 'xsi'].map((prefix) => [prefix, `urn:${prefix}`]));
    return new DOMParser({ onError, xmlns }).parseFromString(text.trimStart(), 'text/xml');
  } catch {
    throw new InputError(`${fileName} is not well-formed KML${fault}. Is it cut short?`);
  }
}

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
  return Array.from(parent.childNodes).find(({ nodeName }) => nodeName === 'name')?.textContent ?? undefined;
}

/** A placemark's folder becomes its property "Folder", unless all share one. */
export function readKml(text: string, fileName: string): RawLayer {
  const document = parseXml(text, fileName);
  const all = (tag: string): Element[] => Array.from(document.getElementsByTagName(tag));
  const root = document.documentElement?.localName;
  if (!/^(kml|Document|Folder|Placemark)$/.test(root ?? '')) {
    throw new InputError(
      `${fileName} is ${root?.toLowerCase() === 'html' ? 'a web page' : `XML (<${root}>)`}, not KML.`,
    );
  }
  const warnings: string[] = [];
  const [links, overlays] = [all('NetworkLink'), all('GroundOverlay')];
  if (links.length) warnings.push('It links to other files, which were not read.');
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
