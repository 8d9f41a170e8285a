import { DOMParser, type Document } from '@xmldom/xmldom';
import { InputError } from '../../domain/errors';
import { describeXml } from '../other-formats';
import type { RawLayer } from './raw';

/** The name of the first element, and its prefix. It is found without parsing, so that a broken web page is still named. */
function rootOf(text: string): { prefix?: string; name: string } {
  const body = text.slice(0, 20_000).replace(/<!--[^]*?-->/g, '');
  const [, prefix, name = ''] = /<(?:([\w.-]+):)?([A-Za-z_][\w.-]*)/.exec(body) ?? [];
  return { prefix, name };
}

function parseXml(text: string, fileName: string, format: string): Document {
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
    throw new InputError(`${fileName} is not well-formed ${format}${fault}. Is it cut short?`);
  }
}

/** KML or GPX. `holds` says whether a linked file lies in the same archive, and so is read as well. */
export async function readXml(text: string, fileName: string, holds?: (link: string) => boolean): Promise<RawLayer> {
  const { prefix, name } = rootOf(text);
  if (!/^(kml|Document|Folder|Placemark|gpx)$/.test(name)) throw new InputError(`${fileName} ${describeXml(name)}`);
  // Some programs put a prefix before the name of every element.
  const prefixes = new RegExp(`(</?)(?:kml${prefix ? `|${prefix.replaceAll('.', '\\.')}` : ''}):`, 'g');
  const document = parseXml(text.replace(prefixes, '$1'), fileName, name === 'gpx' ? 'GPX' : 'KML');
  return name === 'gpx'
    ? (await import('./gpx')).readGpx(document)
    : (await import('./kml')).readKml(document, fileName, holds);
}
