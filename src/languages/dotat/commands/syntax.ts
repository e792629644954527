import { type CommandDoc, type Example, usage, type Wording } from "../../../core/commands.js";
import { SELF } from "../syntax/tree.js";
import { anyObject } from "./define.js";
import { givesNumber } from "./examples.js";

function syntax(
  symbol: string,
  name: string,
  keywords: string,
  wording: Wording,
  example: Example,
  insertion?: CommandDoc["insertion"],
): CommandDoc {
  return { symbol, name, keywords, overloads: [usage([], wording, example)], insertion };
}

export const methodCall: CommandDoc = {
  symbol: ".()",
  name: "method call",
  keywords: "send invoke apply dot",
  overloads: [
    usage(
      [anyObject, anyObject],
      ["call", "calls a method with an unevaluated argument; an unknown method gives nil"],
      ["0.d(twice).a(x).e(x.&(x)).twice(0.p(once))", "once"],
    ),
  ],
  insertion: [".", "()"],
};

export const COMMENT = ".@";

export const syntaxCommands: CommandDoc[] = [
  methodCall,
  {
    ...syntax(
      "0-9",
      "number",
      "integer digit literal constant negative",
      ["number", "an integer, perhaps with a sign"],
      givesNumber("-12", "-12"),
      ["0"],
    ),
    spellInteger: String,
  },
  syntax(
    SELF,
    "self",
    "this receiver object me",
    ["self", "the object that the running method was called on; nil outside a method"],
    givesNumber("20.d(f).a(x).e(@.+(x)).f(1)", "21"),
  ),
  syntax(
    "\\",
    "escape",
    "backslash quote space newline",
    ["escape", "puts the next character into a name, whatever it is"],
    ["0.p(a\\ b\\.)", "a b."],
  ),
  syntax(
    COMMENT,
    "comment",
    "remark note",
    ["comment", "a comment, up to the next @."],
    ["0 .@ greet @. .p(hi)", "hi"],
    [`${COMMENT} `, " @."],
  ),
];
