// DXF has no place for a coordinate system, so an export says it in a note, from which it is also read back.

const IN_DEGREES = 'X is longitude and Y latitude, in degrees on WGS84';

/** `system` is that of a drawing in metres. `code` is such as "EPSG:32631". */
export const dxfNote = (system?: { name: string; code?: string }): string =>
  `${system ? `X and Y are metres in ${system.name}${system.code ? ` (${system.code})` : ''}` : IN_DEGREES}; Z is elevation in metres.`;

export const crsInDxfNote = (text: string): string | undefined =>
  text.includes(IN_DEGREES) ? 'EPSG:4326' : /X and Y are metres in .* \((\w+:\d+)\); Z is/.exec(text)?.[1];
