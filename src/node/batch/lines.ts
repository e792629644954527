import { chooseEncoding, notValid, SNIFF_BYTES, strictDecoder } from "../decode.js";

export type Line = { readonly number: number } & ({ readonly text: string } | { readonly problem: string });

const MAX_LINE_BYTES = 64 * 2 ** 20;
const LINE_FEED = 0x0a;

function lineFeedIn(encoding: string): Buffer {
  if (encoding === "utf-16le") return Buffer.of(LINE_FEED, 0);
  return encoding === "utf-16be" ? Buffer.of(0, LINE_FEED) : Buffer.of(LINE_FEED);
}

/** Cuts bytes into lines before it decodes them, so that a bad byte spoils its own line only. */
class LineSplitter {
  private readonly encoding: string;
  private readonly decode: (bytes: Uint8Array) => string | undefined;
  /** One code unit. */
  private readonly lineFeed: Buffer;
  /** Half a UTF-16 code unit, if the last chunk ended in one. */
  private carried: Buffer = Buffer.alloc(0);
  private pieces: Buffer[] = [];
  private size = 0;
  private number = 0;

  constructor(encoding: string) {
    this.encoding = encoding;
    this.decode = strictDecoder(encoding);
    this.lineFeed = lineFeedIn(encoding);
  }

  *write(bytes: Buffer): Generator<Line> {
    const { lineFeed } = this;
    const chunk = this.carried.length > 0 ? Buffer.concat([this.carried, bytes]) : bytes;
    let from = 0;
    for (let end = chunk.indexOf(lineFeed); end >= 0; end = chunk.indexOf(lineFeed, end + 1)) {
      if (end % lineFeed.length !== 0) continue;
      this.add(chunk.subarray(from, end));
      from = end + lineFeed.length;
      yield this.finishLine();
    }
    const whole = chunk.length - (chunk.length % lineFeed.length);
    this.add(chunk.subarray(from, whole));
    this.carried = chunk.subarray(whole);
  }

  *end(): Generator<Line> {
    this.add(this.carried);
    if (this.size > 0) yield this.finishLine();
  }

  private add(piece: Buffer): void {
    this.size += piece.length;
    if (this.size <= MAX_LINE_BYTES) this.pieces.push(piece);
  }

  private finishLine(): Line {
    const bytes = this.size > MAX_LINE_BYTES ? undefined : Buffer.concat(this.pieces);
    const number = ++this.number;
    this.pieces = [];
    this.size = 0;
    if (!bytes) return { number, problem: `line ${number} is longer than ${MAX_LINE_BYTES} bytes` };
    const text = this.decode(bytes);
    return text === undefined ? { number, problem: notValid(this.encoding, number) } : { number, text };
  }
}

/** The lines of a stream as they arrive, each decoded or with the reason why it cannot be. */
export async function* readLines(chunks: AsyncIterable<Buffer>, encoding?: string): AsyncGenerator<Line> {
  let start = Buffer.alloc(0);
  let splitter: LineSplitter | undefined;
  for await (const chunk of chunks) {
    if (splitter) {
      yield* splitter.write(chunk);
      continue;
    }
    start = Buffer.concat([start, chunk]);
    if (start.length < SNIFF_BYTES && !start.includes(LINE_FEED)) continue;
    splitter = new LineSplitter(chooseEncoding(start, encoding));
    yield* splitter.write(start);
  }
  if (!splitter) {
    splitter = new LineSplitter(chooseEncoding(start, encoding));
    yield* splitter.write(start);
  }
  yield* splitter.end();
}
