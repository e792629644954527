import { type CommandHelp, type DocOptions, findCommands, listCommands } from "./doc.js";

export interface Candidate extends CommandHelp {
  /** The name, keyword or number that what was typed is the start of. */
  readonly term: string;
}

export interface Candidates {
  /** The end of the line that a candidate's `insert` replaces. */
  readonly typed: string;
  /** Best first. */
  readonly candidates: Candidate[];
  /** Whether only the first can be meant, so that there is no need to ask. */
  readonly isCertain: boolean;
}

const LONGEST_NAME = 40;
/** Keywords are so many that almost any one or two letters start one. */
const SHORTEST_KEYWORD_START = 3;

function squash(name: string): string {
  return name.replace(/[ -]/g, "");
}

/** The ends of a line that may be a name, longest first: code and names have no space between them. */
function endsOf(line: string): string[] {
  const tail = /[a-z][a-z -]*$/.exec(line.slice(-LONGEST_NAME))?.[0] ?? "";
  return [...tail].map((_, from) => tail.slice(from)).filter((end) => /^[a-z]/.test(end));
}

function namesOf({ name }: CommandHelp): string[] {
  return [name, ...name.split(" or ")];
}

function keywordsOf({ keywords, overloads }: CommandHelp): string[] {
  return [...keywords, ...overloads.map(({ phrase }) => phrase)];
}

/** The candidates in tiers: by whole name, whole keyword, start of a name and start of a keyword. */
function tiersOf(typed: string, commands: readonly CommandHelp[]): Candidate[][] {
  const wanted = squash(typed);
  const isWhole = (term: string): boolean => squash(term) === wanted;
  const isStarted = (term: string): boolean => squash(term).startsWith(wanted);
  const left = new Set(commands);
  const take = (termsOf: typeof namesOf, fits: typeof isWhole): Candidate[] =>
    [...left]
      .map((entry) => ({ entry, index: termsOf(entry).findIndex(fits) }))
      .filter(({ entry, index }) => index >= 0 && left.delete(entry))
      .sort((a, b) => a.index - b.index)
      .map(({ entry, index }) => ({ ...entry, term: termsOf(entry)[index] }));
  return [
    take(namesOf, isWhole),
    take(keywordsOf, isWhole),
    take(namesOf, isStarted),
    wanted.length < SHORTEST_KEYWORD_START ? [] : take(keywordsOf, isStarted),
  ];
}

/** Leaves out what leads up to the symbol, such as the dot of a method call, if the line has it already. */
function following(before: string, candidate: Candidate): Candidate {
  const { insert, symbol, caret } = candidate;
  const lead = insert.slice(0, Math.max(0, insert.indexOf(symbol)));
  if (!before.endsWith(lead)) return candidate;
  return { ...candidate, insert: insert.slice(lead.length), caret: caret - lead.length };
}

/** What the line before the caret may be completed to: a name or keyword to its command, or a number to its code. */
export function complete(line: string, options: DocOptions): Candidates {
  const [digits = ""] = /(?<!\d)[1-9]\d*$/.exec(line) ?? [];
  const [number] = digits === "" ? [] : findCommands(digits, options);
  if (number && number.insert !== digits) {
    return { typed: digits, candidates: [{ ...number, term: digits }], isCertain: true };
  }
  const commands = listCommands(options).filter(({ insert }) => insert !== "");
  for (const typed of endsOf(line)) {
    const tiers = tiersOf(typed, commands);
    const candidates = tiers.flat().map((candidate) => following(line.slice(0, -typed.length), candidate));
    const best = tiers.find((tier) => tier.length > 0);
    if (best) return { typed, candidates, isCertain: best.length === 1 };
  }
  return { typed: "", candidates: [], isCertain: false };
}
