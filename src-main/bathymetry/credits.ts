interface Product {
  pattern: RegExp;
  credit(version: string | undefined): string;
}

const PRODUCTS: Product[] = [
  {
    pattern: /gmrt/i,
    credit: () =>
      'Global Multi-Resolution Topography (GMRT) synthesis: Ryan et al. (2009), doi:10.1029/2008GC002332; CC BY 4.0',
  },
  {
    pattern: /gebco(?:[ _-]?(20\d\d))?/i,
    credit: (year) => (year ? `GEBCO Compilation Group (${year}), GEBCO_${year} Grid` : 'GEBCO Compilation Group'),
  },
  {
    pattern: /emodnet/i,
    credit: () => 'EMODnet Bathymetry Consortium, EMODnet Digital Bathymetry (DTM); CC BY 4.0',
  },
  { pattern: /srtm15/i, credit: () => 'SRTM15+: Tozer et al. (2019), doi:10.1029/2019EA000658' },
  {
    pattern: /etopo(?:[ _-]?(2022|[125])(?!\d))?/i,
    credit: (version = '') =>
      `ETOPO${version.length > 1 ? ' ' : ''}${version}, NOAA National Centers for Environmental Information`,
  },
];

/**
 * The credit that a known product asks for. What the file says of itself counts before its name, and the product that
 * it names first counts most: each goes on to list the others among its sources.
 */
export function recogniseCredit(fileName: string, provenance = ''): string | undefined {
  for (const text of [provenance, fileName]) {
    const found = PRODUCTS.flatMap((product) => {
      const match = product.pattern.exec(text);
      return match ? { product, match } : [];
    });
    const [first] = found.sort((a, b) => a.match.index - b.match.index);
    if (first) return first.product.credit(first.match[1] ?? first.product.pattern.exec(fileName)?.[1]);
  }
  return undefined;
}

export const NEUTRAL_CREDIT = 'Supplied by the user; the file does not name its source';
