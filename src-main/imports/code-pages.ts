// Guesses the code page of text that is not Unicode. Such files hold few words, too few for a library's statistics, so
// each candidate is asked how likely its reading of those words is: common letters against rare ones, one script to a
// word, capitals in front. The sums are logarithms of probabilities, so readings of different lengths can be compared.

const BYTES_JUDGED = 2 ** 14;
const SPACE = 0x20;
const WESTERN = 'windows-1252';

const LOG = {
  asciiLetter: -3.3,
  commonSymbol: -5.5,
  otherCharacter: -14,
  /** Of a letter that stands against one of another script. */
  mixedScript: -5,
  capitalInside: -4,
  accentAfterAccent: -1,
  /** Of the few characters that fill the names of places, and of the first few thousand of a national standard. */
  commonIdeograph: -6,
  usualIdeograph: -8.6,
  usualInBig5: -9.2,
  rareIdeograph: -13,
  kana: -5.5,
  plainSyllable: -8.2,
  oddSyllable: -10.3,
  /** Korean has spaces between its words; Chinese and Japanese have none. */
  spaceBetweenIdeographs: -9,
};
const COMMON_SYMBOLS = /[°º€£¥©®±µ²×–—‘’“”•…«»№´′″\u00a0、。・，（）\u3000]/;

interface CodePage {
  encoding: string;
  /** For people. */
  label: string;
  /** How much less often than Western text it is met. */
  prior: number;
  /** Of an alphabet: its letters beyond ASCII, the commonest first. */
  letters?: string;
  isLatin?: boolean;
  /** Of ideographs: those common in names, and the range of first bytes that holds the usual ones. */
  common?: string;
  usual?: [first: number, last: number];
}

const RUSSIAN = 'оаеинрстлквмдпуяыгбзчйьхжшюцщэфёъіїєґўј';
const CODE_PAGES: CodePage[] = [
  {
    encoding: WESTERN,
    label: 'Western European',
    prior: 0,
    isLatin: true,
    letters: 'éáóíüäöèñçãåøúàêôâæßîëïòìõûùðþýœšžÿ',
  },
  {
    encoding: 'windows-1250',
    label: 'Central European',
    prior: -3.5,
    isLatin: true,
    letters: 'áéíłóšžčěńśřąężýćüöůăţşőúźňťľâîäđűď',
  },
  { encoding: 'windows-1254', label: 'Turkish', prior: -3.5, isLatin: true, letters: 'ıüşçğöâîûi̇' },
  { encoding: 'windows-1251', label: 'Cyrillic', prior: -3, letters: RUSSIAN },
  { encoding: 'koi8-r', label: 'Cyrillic', prior: -6, letters: RUSSIAN },
  { encoding: 'ibm866', label: 'Cyrillic', prior: -6, letters: RUSSIAN },
  { encoding: 'windows-1253', label: 'Greek', prior: -4.5, letters: 'αοιετνρσκςλμπάίυηόέήωγδύχθφώβξζψϊΐ' },
  { encoding: 'windows-1255', label: 'Hebrew', prior: -6, letters: 'יוהאלרתמבשנדםעחקפכסןגטצזךףץ' },
  { encoding: 'windows-1256', label: 'Arabic', prior: -5, letters: 'اليمرونبةدسعتكحقفهجصطأشزخإىضغءثذئظؤآ' },
  {
    encoding: 'shift_jis',
    label: 'Japanese',
    prior: -3,
    usual: [0x88, 0x98],
    common:
      '東西南北京湾港島海浜崎山川田大小中沖縄千葉倉志摩豊橋丸茨城県市町村陸揚局名称緯経度線底区域漁業権保護点横神戸阪福岡宮新潟',
  },
  {
    encoding: 'gbk',
    label: 'Simplified Chinese',
    prior: -3,
    usual: [0xb0, 0xd7],
    common:
      '东西南北京湾港岛海山江大小中上青汕头厦门州深圳香广福建宁波连天津崇明汇临沙口登陆站名称纬经度缆光区域保护点锚地航道路由段',
  },
  {
    encoding: 'big5',
    label: 'Traditional Chinese',
    prior: -4,
    usual: [0xa4, 0xc6],
    common:
      '東西南北台臺灣港島海山大小中淡水頭城枋高雄基隆花蓮澎湖金門馬祖香將軍澳登陸站名稱緯經度纜區域保護點錨地航道路由段',
  },
  {
    encoding: 'euc-kr',
    label: 'Korean',
    prior: -3,
    usual: [0xb0, 0xc8],
    common:
      '부산거제태안포항울릉도주인천서남동북해구역보호케이블저육양국름명칭위경목여수강원만지점선리시군대고성진정송평택양영광신',
  },
  { encoding: 'euc-jp', label: 'Japanese', prior: -6, usual: [0xb0, 0xcf], common: '東京湾港島海浜' },
];

export const labelOfCodePage = (encoding: string): string | undefined =>
  CODE_PAGES.find((page) => page.encoding === encoding)?.label;

const isAsciiLetter = (character = ''): boolean => /[a-z]/i.test(character);

function alphabetScore(text: string, { letters = '', isLatin }: CodePage): number {
  let score = 0;
  for (let i = 0; i < text.length; i++) {
    const [before = '', character, after] = [text[i - 1], text[i], text[i + 1]];
    const rank = letters.indexOf(character.toLowerCase()[0]);
    if (character < '\x80') score += isAsciiLetter(character) ? LOG.asciiLetter : 0;
    else if (rank < 0) score += COMMON_SYMBOLS.test(character) ? LOG.commonSymbol : LOG.otherCharacter;
    else {
      // Letters grow rarer down the list by about this much each; accented ones start rarer.
      score += isLatin ? -4.2 - rank * 0.08 : -2.4 - rank * 0.085;
      if (isLatin && before >= '\x80') score += LOG.accentAfterAccent;
      if (!isLatin && (isAsciiLetter(before) || isAsciiLetter(after))) score += LOG.mixedScript;
      if (/\p{Lu}/u.test(character))
        score += /\p{Ll}/u.test(before) ? LOG.capitalInside : /\p{Lu}/u.test(before) ? -0.5 : 0;
      else if (/\p{Ll}/u.test(character) && /^\p{Lu}{2}$/u.test(text.slice(Math.max(0, i - 2), i)))
        score += LOG.capitalInside;
    }
  }
  return score;
}

/** Most Korean syllables have a single consonant in front, and none or one of six behind. */
const isPlainSyllable = (syllable: string): boolean =>
  /^[^\u1101\u1104\u1108\u110A\u110D].[\u11A8\u11AB\u11AF\u11B7\u11B8\u11BC]?$/.test(syllable.normalize('NFD'));

function ideographScore(bytes: Uint8Array, { encoding, common = '', usual = [0, 0] }: CodePage): number {
  const decoder = new TextDecoder(encoding);
  const letterAt = (i: number): boolean => isAsciiLetter(String.fromCharCode(bytes[i] ?? 0));
  let score = 0;
  let afterLetter = false;
  for (let i = 0; i < bytes.length; i++) {
    const lead = bytes[i];
    if (lead < 0x80) {
      afterLetter = letterAt(i);
      score += afterLetter ? LOG.asciiLetter : 0;
      if (lead === SPACE && bytes[i - 1] >= 0x80 && encoding !== 'euc-kr') score += LOG.spaceBetweenIdeographs;
      continue;
    }
    const character = decoder.decode(bytes.subarray(i, i + 2));
    // Shift JIS has half-width kana of one byte. Anything else that is not one character is no text of this kind.
    if (character.length !== 1 || character === '\uFFFD') {
      score += /^[\uFF61-\uFF9F]/.test(character) ? LOG.usualIdeograph : 2 * LOG.otherCharacter;
      continue;
    }
    const isUsual = lead >= usual[0] && lead <= usual[1] && (bytes[i + 1] > 0xa0 || /big5|shift/.test(encoding));
    if (COMMON_SYMBOLS.test(character)) score += LOG.commonSymbol;
    else if (common.includes(character)) score += LOG.commonIdeograph;
    else if (/jis|jp/.test(encoding) && /[\u3041-\u30FF]/.test(character)) score += LOG.kana;
    else if (isUsual && encoding === 'euc-kr')
      score += isPlainSyllable(character) ? LOG.plainSyllable : LOG.oddSyllable;
    else if (isUsual && encoding === 'big5') score += LOG.usualInBig5;
    else score += isUsual ? LOG.usualIdeograph : LOG.rareIdeograph;
    if (!COMMON_SYMBOLS.test(character) && (afterLetter || letterAt(i + 2))) score += LOG.mixedScript;
    afterLetter = false;
    i++;
  }
  return score;
}

/** Each different word that has a byte beyond ASCII, once, so that a name on every row does not outweigh the rest. */
function tellingWords(bytes: Uint8Array): Uint8Array {
  const words = new Set<string>();
  let length = 0;
  for (const [word] of Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length)
    .toString('latin1')
    .matchAll(/(?:[@-\xff]| (?=[\x80-\xff])){1,200}/g)) {
    if (!/[\x80-\xff]/.test(word) || words.has(word)) continue;
    words.add(word);
    if ((length += word.length) > BYTES_JUDGED) break;
  }
  return Buffer.from([...words].join('\n'), 'latin1');
}

export function guessCodePage(bytes: Uint8Array): string {
  const words = tellingWords(bytes);
  const scores = CODE_PAGES.map((page) => {
    try {
      const score = page.usual
        ? ideographScore(words, page)
        : alphabetScore(new TextDecoder(page.encoding).decode(words, { stream: true }), page);
      return page.prior + score;
    } catch {
      // Not every build of Node has every code page.
      return -Infinity;
    }
  });
  return CODE_PAGES[scores.indexOf(Math.max(...scores))].encoding;
}

/** Windows' numbers and GDAL's and ESRI's names for code pages, where `TextDecoder` has another. */
const ALIASES: Record<string, string | undefined> = {
  65001: 'utf-8',
  932: 'shift_jis',
  936: 'gbk',
  54936: 'gb18030',
  949: 'euc-kr',
  950: 'big5',
  866: 'ibm866',
  20866: 'koi8-r',
  20932: 'euc-jp',
  euckr: 'euc-kr',
  eucjp: 'euc-jp',
};

/** A label that `TextDecoder` takes, for a name such as "932", "CP1251", "ANSI 1252" or "88591". */
export function encodingNamed(name: string): string | undefined {
  const bare = name
    .trim()
    .toLowerCase()
    .replace(/^(cp|ansi|oem|ms|windows)[ _-]?(?=\d)/, '');
  const label = Object.hasOwn(ALIASES, bare)
    ? ALIASES[bare]
    : bare.replace(/^(125\d|874)$/, 'windows-$1').replace(/^(?:iso[ _-]?)?8859[_-]?(\d+)$/, 'iso-8859-$1');
  try {
    return new TextDecoder(label).encoding;
  } catch {
    return undefined;
  }
}
