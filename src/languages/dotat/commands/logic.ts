import { command, type DotatCommand, whenNil, whenTrue } from "./define.js";
import { givesNil, givesNumber } from "./examples.js";

export const logicCommands: DotatCommand[] = [
  command(
    "~",
    "not",
    "negate logical boolean nil !",
    [
      whenNil("zero", ["not", "the receiver is nil, so gives 0"], givesNumber("x.~(0)", "0")),
      whenTrue("nil", ["not", "the receiver is true, so gives nil"], givesNil("0.~(0)")),
    ],
    { isControl: true },
  ),
  command(
    "&",
    "and",
    "if then conditional both logical sequence &&",
    [
      whenTrue(
        "argument",
        ["if not nil, then", "the receiver is true, so gives the argument"],
        givesNumber("3.&(4)", "4"),
      ),
      whenNil("nil", ["if not nil, then", "the receiver is nil, so gives nil"], givesNil("x.&(4)")),
    ],
    { isControl: true },
  ),
  command(
    "|",
    "or",
    "else otherwise conditional either default logical ||",
    [
      whenNil(
        "argument",
        ["if nil, then", "the receiver is nil, so gives the argument"],
        givesNumber("x.|(4)", "4"),
      ),
      whenTrue("receiver", ["if nil, then", "the receiver is true, so gives it"], givesNumber("3.|(4)", "3")),
    ],
    { isControl: true },
  ),
];
