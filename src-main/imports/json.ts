import { InputError } from '../domain/errors';

const DEEPEST_NESTING = 200;
const GAP = /\s+|\/\/[^\r\n]*|\/\*[^]*?\*\//y;
const SCALAR = /(?:-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null)(?![\w.])/y;
/** Python and GDAL write these, though JSON has no such numbers. */
const NOT_A_NUMBER = /-?(?:NaN|Infinity)(?![\w.])/y;
const STRING_STOP = /["\\\r\n]/g;

/** Checks JSON token by token, so that a fault has a place, and leaves out comments and trailing commas. */
class JsonScanner {
  private at = 0;
  private readonly tokens: string[] = [];

  constructor(
    private readonly text: string,
    private readonly fileName: string,
    private readonly allowsNaN = false,
  ) {}

  strictJson(): string {
    if (!this.peek()) throw new InputError(`${this.fileName} is empty.`);
    this.value(0);
    if (this.peek()) this.unexpected('the end of the file');
    return this.tokens.join('');
  }

  private fail(cause: string, at = this.at): never {
    const lines = this.text.slice(0, at).split(/\r\n|\r|\n/);
    throw new InputError(`${this.fileName}, line ${lines.length}, column ${lines.at(-1)!.length + 1}: ${cause}`);
  }

  private unexpected(wanted: string, hint = ''): never {
    const found = /^[\w.]+|^./su.exec(this.text.slice(this.at, this.at + 30))?.[0];
    if (!found) this.fail(`the file ends where ${wanted} should follow. Is it cut short, or is a bracket missing?`);
    const advice = /['“”‘’„]/.test(found) ? ' JSON needs straight double quotes (").' : hint;
    this.fail(
      `this is not valid JSON: expected ${wanted}, found ${found === '"' ? 'a quote' : `"${found}"`}.${advice}`,
    );
  }

  private match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.text)?.[0];
    this.at += found?.length ?? 0;
    return found;
  }

  private peek(): string | undefined {
    while (this.match(GAP));
    return this.text[this.at];
  }

  private take(): void {
    this.tokens.push(this.text[this.at++]);
  }

  private string(): string {
    const start = this.at;
    STRING_STOP.lastIndex = start + 1;
    let stop: string | undefined;
    while ((stop = STRING_STOP.exec(this.text)?.[0]) === '\\') STRING_STOP.lastIndex++;
    if (stop !== '"') this.fail('this text has no closing quote on its line.');
    this.at = STRING_STOP.lastIndex;
    const token = this.text.slice(start, this.at);
    this.tokens.push(token);
    try {
      return JSON.parse(token);
    } catch {
      this.fail('this text holds a tab or a lone backslash. In a path, write / or \\\\ for each \\.', start);
    }
  }

  private field(seen: Set<string>): void {
    if (this.peek() !== '"') this.unexpected('a field name in double quotes', ' Numbers take no thousands separators.');
    const start = this.at;
    const name = this.string();
    if (seen.has(name)) this.fail(`the field "${name}" is given twice. Keep one.`, start);
    seen.add(name);
    if (this.peek() !== ':') this.unexpected('":"');
    this.take();
  }

  private items(close: '}' | ']', depth: number): void {
    if (depth > DEEPEST_NESTING) this.fail(`brackets are nested more than ${DEEPEST_NESTING} deep.`);
    const seen = close === '}' ? new Set<string>() : undefined;
    this.take();
    while (this.peek() !== close) {
      if (seen) this.field(seen);
      this.value(depth + 1);
      if (this.peek() === close) break;
      if (this.peek() !== ',') this.unexpected(`"," or "${close}"`);
      this.at++;
      if (this.peek() !== close) this.tokens.push(',');
    }
    this.take();
  }

  private value(depth: number): void {
    const next = this.peek();
    if (next === '{' || next === '[') this.items(next === '{' ? '}' : ']', depth);
    else if (next === '"') this.string();
    else if (this.allowsNaN && this.match(NOT_A_NUMBER)) this.tokens.push('null');
    else this.tokens.push(this.match(SCALAR) ?? this.unexpected('a value'));
  }
}

/** JSON as people edit it: comments and trailing commas are allowed, a repeated field is not. */
export const parseEditedJson = (text: string, fileName: string): unknown =>
  JSON.parse(new JsonScanner(text, fileName).strictJson());

/** For large files that programs write: the scanner runs only where the built-in parser gives up. */
export function parseJson(text: string, fileName: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return JSON.parse(new JsonScanner(text, fileName, true).strictJson());
  }
}
