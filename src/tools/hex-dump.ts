const BYTES_PER_ROW = 16;
/** Eight groups of four digits, and the spaces between them. */
const HEX_COLUMNS = 39;

function hex(value: number, digits: number): string {
  return value.toString(16).padStart(digits, "0");
}

/** In the format of `xxd`, which `xxd -r` reverses. */
export function hexDump(bytes: Uint8Array): string {
  const rows: string[] = [];
  for (let offset = 0; offset < bytes.length; offset += BYTES_PER_ROW) {
    const row = Array.from(bytes.subarray(offset, offset + BYTES_PER_ROW));
    const groups = row
      .map((byte, index) => (index > 0 && index % 2 === 0 ? " " : "") + hex(byte, 2))
      .join("");
    const text = String.fromCharCode(...row).replace(/[^ -~]/g, ".");
    rows.push(`${hex(offset, 8)}: ${groups.padEnd(HEX_COLUMNS)}  ${text}`);
  }
  return rows.join("\n");
}
