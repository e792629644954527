import { StringDecoder } from "node:string_decoder";
import { runtimeError } from "../core/errors.js";
import { findMark, isPartOfMark } from "./decode.js";

interface Decoder {
  write(bytes: Buffer): string;
  end(): string;
}

function utf16Decoder(encoding: string): Decoder {
  const decoder = new TextDecoder(encoding, { ignoreBOM: true });
  return { write: (bytes) => decoder.decode(bytes, { stream: true }), end: () => decoder.decode() };
}

/** Decodes a program's input as it arrives, into whole characters. It is UTF-8 unless a byte-order mark says otherwise. */
export class InputDecoder implements Decoder {
  private start = Buffer.alloc(0);
  private decoder: Decoder | undefined;

  write(bytes: Buffer): string {
    if (this.decoder) return this.decoder.write(bytes);
    this.start = Buffer.concat([this.start, bytes]);
    return isPartOfMark(this.start) ? "" : this.decodeStart();
  }

  end(): string {
    return (this.decoder ? "" : this.decodeStart()) + this.decoder?.end();
  }

  private decodeStart(): string {
    const { encoding = "utf-8", bytes = [] } = findMark(this.start) ?? {};
    if (encoding === "utf-32") throw runtimeError("cannot read the input: it is UTF-32; convert it to UTF-8");
    this.decoder = encoding === "utf-8" ? new StringDecoder("utf8") : utf16Decoder(encoding);
    return this.decoder.write(this.start.subarray(bytes.length));
  }
}
