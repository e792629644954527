/** Bytes that are not text in the encoding; the message says how to fix that. */
export class EncodingError extends Error {}

const ADVICE = "name its encoding with --encoding, such as --encoding windows-1252 or --encoding iso-8859-2";

/** Enough of a file's start to tell its encoding by. */
export const SNIFF_BYTES = 4;

interface ByteOrderMark {
  readonly encoding: string;
  readonly bytes: readonly number[];
}

const MARKS: readonly ByteOrderMark[] = [
  { encoding: "utf-8", bytes: [0xef, 0xbb, 0xbf] },
  { encoding: "utf-32", bytes: [0xff, 0xfe, 0, 0] },
  { encoding: "utf-32", bytes: [0, 0, 0xfe, 0xff] },
  { encoding: "utf-16le", bytes: [0xff, 0xfe] },
  { encoding: "utf-16be", bytes: [0xfe, 0xff] },
];

export function findMark(start: Uint8Array): ByteOrderMark | undefined {
  return MARKS.find(({ bytes }) => bytes.every((byte, index) => byte === start[index]));
}

/** Whether only more bytes can tell. A NUL is a whole character, which a program may be waiting for. */
export function isPartOfMark(start: Uint8Array): boolean {
  return (
    start[0] !== 0 &&
    MARKS.some(
      ({ bytes }) => start.length < bytes.length && start.every((byte, index) => byte === bytes[index]),
    )
  );
}

/** A byte-order mark decides; then the user's choice; then UTF-8. */
export function chooseEncoding(start: Uint8Array, named: string | undefined): string {
  const marked = findMark(start)?.encoding;
  if (marked === "utf-32") throw new EncodingError("it is UTF-32; save it as UTF-8");
  if (marked) return marked;
  if (named !== undefined) return canonicalName(named);
  const [first, second, third, fourth] = start;
  if (start.length >= SNIFF_BYTES && !first === !third && !second === !fourth && !first !== !second) {
    const likely = first ? "utf-16le" : "utf-16be";
    throw new EncodingError(`it looks like UTF-16 without a byte-order mark; say --encoding ${likely}`);
  }
  return "utf-8";
}

function canonicalName(encoding: string): string {
  try {
    return new TextDecoder(encoding).encoding;
  } catch {
    throw new EncodingError(
      `--encoding ${JSON.stringify(encoding)} is unknown; try utf-8, utf-16le, iso-8859-2 or windows-1252`,
    );
  }
}

export function notValid(encoding: string, line: number): string {
  return `line ${line} is not valid ${encoding.toUpperCase()}; ${ADVICE}`;
}

/** Decodes whole texts, without their byte-order mark; undefined for bytes that are not valid. */
export function strictDecoder(encoding: string): (bytes: Uint8Array) => string | undefined {
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  return (bytes) => {
    decoder ??= new TextDecoder(encoding, { fatal: true });
    try {
      // Only in streaming mode does every Node 20 tell Windows-1252 from Latin-1.
      return encoding === "utf-8"
        ? decoder.decode(bytes)
        : decoder.decode(bytes, { stream: true }) + decoder.decode();
    } catch {
      // It may still hold a part of the bad text.
      decoder = undefined;
      return undefined;
    }
  };
}

/** Decodes a whole file, without its byte-order mark. */
export function decodeText(bytes: Uint8Array, named?: string): string {
  const encoding = chooseEncoding(bytes, named);
  const text = strictDecoder(encoding)(bytes);
  if (text !== undefined) return text;
  const [before] = new TextDecoder(encoding).decode(bytes).split("\ufffd", 1);
  throw new EncodingError(notValid(encoding, before.split("\n").length));
}
