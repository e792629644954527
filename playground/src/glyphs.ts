const SIZE = 16;
/** Unassigned, so every font draws it as its missing glyph. */
const MISSING = "\u0378";

const known = new Map<string, boolean>();
let missing: string | undefined;
let canvas: CanvasRenderingContext2D | null | undefined;

function pictureOf(character: string): string {
  canvas ??= Object.assign(document.createElement("canvas"), { width: SIZE, height: SIZE }).getContext("2d", {
    willReadFrequently: true,
  });
  if (!canvas) return character;
  canvas.font = `${SIZE}px monospace`;
  canvas.clearRect(0, 0, SIZE, SIZE);
  canvas.fillText(character, 0, SIZE - 2);
  return canvas.getImageData(0, 0, SIZE, SIZE).data.join();
}

/** Whether the browser can draw a character as more than an empty box. */
export function hasGlyph(character: string): boolean {
  missing ??= pictureOf(MISSING);
  const isDrawn = known.get(character) ?? pictureOf(character) !== missing;
  known.set(character, isDrawn);
  return isDrawn;
}
