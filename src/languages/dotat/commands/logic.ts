import { command, type DotatCommand, whenNil, whenTrue } from "./define.js";
import { showNumber } from "./examples.js";

export const logicCommands: DotatCommand[] = [
  command(
    "~",
    "not",
    [
      whenNil("zero", "the receiver is nil, so gives 0", ["x.~(0).&(0.p(yes))", "yes"]),
      whenTrue("nil", "the receiver is true, so gives nil", ["0.~(0).|(0.p(no))", "no"]),
    ],
    { phrase: "not: 0 if that is nil, else nil", isControl: true },
  ),
  command(
    "&",
    "and",
    [
      whenTrue("argument", "the receiver is true, so gives the argument", ["0.&(0.p(yes))", "yes"]),
      whenNil("nil", "the receiver is nil, so gives nil", ["x.&(0.p(yes)).|(0.p(no))", "no"]),
    ],
    { phrase: "if that is not nil, then", isControl: true },
  ),
  command(
    "|",
    "or",
    [
      whenNil("argument", "the receiver is nil, so gives the argument", ["x.|(0.p(else))", "else"]),
      whenTrue("receiver", "the receiver is true, so gives it", [showNumber("3.|(4)"), "3"]),
    ],
    { phrase: "if that is nil, then", isControl: true },
  ),
];
