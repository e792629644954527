// A page of the docs as data, which `playground/build/read-guide.ts` makes when the site is built.

export type Inline = readonly (string | { readonly tag: "code" | "em" | "strong"; readonly text: string })[];

/** A program that loads on a click, and that the tests run. */
export interface Sample {
  readonly code: string;
  readonly stdin: string;
  /** Without its final newline. */
  readonly stdout: string;
  readonly why: Inline;
}

export type Block =
  | { readonly kind: "heading" | "paragraph"; readonly text: Inline }
  | { readonly kind: "list"; readonly items: readonly Inline[] }
  | { readonly kind: "table"; readonly titles: readonly Inline[]; readonly rows: readonly Inline[][] }
  | { readonly kind: "samples"; readonly samples: readonly Sample[] };

export type Guide = readonly Block[];
