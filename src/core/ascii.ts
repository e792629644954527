/** ASCII white space: a space, or tab to carriage return. */
export function isWhiteSpace(codePoint: number): boolean {
  return codePoint === 32 || (codePoint >= 9 && codePoint <= 13);
}

export function isDigit(codePoint: number): boolean {
  return codePoint >= 48 && codePoint <= 57;
}
