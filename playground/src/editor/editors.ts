import type { Place, WrappingPart } from "pentaglot";
import { byPart, type Part, partOf } from "../parts.js";
import { CodeEditor } from "./code-editor.js";

const LABELS: Record<Part, [label: string, hint: string]> = {
  header: ["Header", "Runs before the code"],
  code: ["Code", "Type a program, or pick an example."],
  footer: ["Footer", "Runs after the code"],
};

export type Editors = Readonly<Record<Part, CodeEditor>>;

/** Leads to a place in one of the parts. */
export type ShowPlace = (place: Place & { readonly part?: WrappingPart }) => void;

export function createEditors(): Editors {
  return byPart((part) => new CodeEditor(...LABELS[part]));
}

export function placeShower(editors: Editors): ShowPlace {
  return (place) => editors[partOf(place)].select(place);
}
