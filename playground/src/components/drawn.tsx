import { createContext, type VNode } from "preact";
import { useContext, useMemo } from "preact/hooks";
import { alignedPieces, describeNumber, NO_NUMBERS, type Piece, piecesOf } from "../number-characters.js";

/** The numbers that `Drawn` draws. */
export const NumberScope = createContext(NO_NUMBERS);

function PieceView({ piece }: { piece: Exclude<Piece, string> }): VNode {
  if ("gap" in piece) return <span class="cell" style={{ width: `${piece.gap}ch` }} />;
  const { text, character, value, columns } = piece;
  // The style sheet draws the value, so a copy of the text is unchanged.
  return (
    <span class="cell" style={{ width: `${columns}ch` }} title={describeNumber(character, value)}>
      <span class="drawn-number" data-value={value}>
        <span>{text}</span>
      </span>
    </span>
  );
}

/** Code, with its number characters drawn as their values. `isExplanation` keeps the columns of one. */
export function Drawn({ text, isExplanation }: { text: string; isExplanation?: boolean }): VNode {
  const numbers = useContext(NumberScope);
  const pieces = useMemo(
    () => (isExplanation ? alignedPieces(text, numbers) : piecesOf(text, numbers)),
    [text, numbers, isExplanation],
  );
  return (
    <>
      {pieces.map((piece, index) =>
        typeof piece === "string" ? piece : <PieceView key={index} piece={piece} />,
      )}
    </>
  );
}
