import { isUtf8 } from "node:buffer";
import { chooseEncoding, notValid, SNIFF_BYTES } from "../decode.js";

export type Line = { readonly number: number } & ({ readonly text: string } | { readonly problem: string });

const MAX_LINE_BYTES = 64 * 2 ** 20;
const LINE_FEED = 0x0a;

/** Passes UTF-8 through untouched, so that a bad byte spoils its own line only, and converts the rest. */
async function* asUtf8(chunks: AsyncIterable<Buffer>, named: string | undefined): AsyncGenerator<Buffer> {
  let start = Buffer.alloc(0);
  let convert: ((bytes: Buffer) => Buffer) | undefined;
  const converter = (): ((bytes: Buffer) => Buffer) => {
    const encoding = chooseEncoding(start, named);
    const decoder = new TextDecoder(encoding);
    return (bytes) => (encoding === "utf-8" ? bytes : Buffer.from(decoder.decode(bytes, { stream: true })));
  };
  for await (const chunk of chunks) {
    if (convert) {
      yield convert(chunk);
      continue;
    }
    start = Buffer.concat([start, chunk]);
    if (start.length < SNIFF_BYTES) continue;
    convert = converter();
    yield convert(start);
  }
  if (!convert) yield converter()(start);
}

/** The lines of a stream as they arrive, each decoded or with the reason why it cannot be. */
export async function* readLines(chunks: AsyncIterable<Buffer>, encoding?: string): AsyncGenerator<Line> {
  let pieces: Buffer[] = [];
  let size = 0;
  let number = 0;
  const add = (piece: Buffer): void => {
    size += piece.length;
    if (size <= MAX_LINE_BYTES) pieces.push(piece);
  };
  const finish = (): Line => {
    const bytes = size > MAX_LINE_BYTES ? undefined : Buffer.concat(pieces);
    pieces = [];
    size = 0;
    number++;
    if (!bytes) return { number, problem: `line ${number} is longer than ${MAX_LINE_BYTES} bytes` };
    return isUtf8(bytes)
      ? { number, text: bytes.toString() }
      : { number, problem: notValid("utf-8", number) };
  };
  for await (const chunk of asUtf8(chunks, encoding)) {
    let from = 0;
    for (let end = chunk.indexOf(LINE_FEED); end >= 0; end = chunk.indexOf(LINE_FEED, from)) {
      add(chunk.subarray(from, end));
      from = end + 1;
      yield finish();
    }
    add(chunk.subarray(from));
  }
  if (size > 0) yield finish();
}
