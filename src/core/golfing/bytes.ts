/** The size of code in UTF-8, without encoding it. */
export function bytesOf(code: string): number {
  let bytes = code.length;
  for (let index = 0; index < code.length; index++) {
    const unit = code.charCodeAt(index);
    if (unit >= 0x80) bytes += unit < 0x800 || (unit >= 0xd800 && unit < 0xe000) ? 1 : 2;
  }
  return bytes;
}
