/** Bytes that are not text in the encoding; the message says how to fix that. */
export class EncodingError extends Error {}

const ADVICE = "name its encoding with --encoding, such as --encoding windows-1252 or --encoding iso-8859-2";

/** Enough of a file's start to tell its encoding by. */
export const SNIFF_BYTES = 4;

/** A byte-order mark decides; then the user's choice; then UTF-8. */
export function chooseEncoding(start: Uint8Array, named: string | undefined): string {
  const [first, second, third, fourth] = start;
  if (first === 0xff && second === 0xfe) {
    if (third === 0 && fourth === 0) throw new EncodingError("it is UTF-32; save it as UTF-8");
    return "utf-16le";
  }
  if (first === 0xfe && second === 0xff) return "utf-16be";
  if (first === 0xef && second === 0xbb && third === 0xbf) return "utf-8";
  if (named !== undefined) return canonicalName(named);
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

/** Decodes a whole file, without its byte-order mark. */
export function decodeText(bytes: Uint8Array, named?: string): string {
  const encoding = chooseEncoding(bytes, named);
  const decoder = new TextDecoder(encoding, { fatal: true });
  try {
    // Only in streaming mode does every Node 20 tell Windows-1252 from Latin-1.
    return encoding === "utf-8"
      ? decoder.decode(bytes)
      : decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    const [before] = new TextDecoder(encoding).decode(bytes).split("\ufffd", 1);
    throw new EncodingError(notValid(encoding, before.split("\n").length));
  }
}
