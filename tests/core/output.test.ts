import fc from "fast-check";
import { expect, test } from "vitest";
import { Output } from "../../src/core/output.js";

const strict = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
const unit = fc.constantFrom("a", "\n", "é", "€", "😀", "\ud83d", "\ude00");
const repeated = fc
  .tuple(unit, fc.oneof(fc.nat(200), fc.nat(40_000)))
  .map(([text, count]) => text.repeat(count));
const text = fc.array(fc.oneof(unit, repeated), { maxLength: 5 }).map((parts) => parts.join(""));
const integer = fc.oneof(
  fc.nat(1001),
  fc.integer(),
  fc.maxSafeInteger(),
  fc.constantFrom(2 ** 31 - 1, 2 ** 31),
);

test("output is UTF-8 in whole characters, cut exactly at its limit", () => {
  const property = fc.property(fc.array(fc.oneof(text, integer)), fc.nat(150_000), (pieces, limit) => {
    let written = "";
    const output = new Output({ write: (bytes) => (written += strict.decode(bytes)) }, limit);
    const whole = pieces.map((piece) => `${piece}`.toWellFormed()).join("");
    const writeAll = () => {
      for (const piece of pieces)
        typeof piece === "string" ? output.write(piece) : output.writeInteger(piece);
    };
    if (Buffer.byteLength(whole) > limit) expect(writeAll).toThrow("output limit");
    else writeAll();
    output.flush();
    const fitting = new TextDecoder().decode(Buffer.from(whole).subarray(0, limit), { stream: true });
    expect(written === fitting).toBe(true);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
