import { effectsOf } from "../../../../core/commands.js";
import { ProgramError } from "../../../../core/errors.js";
import { bytesOf } from "../../../../core/golfing/bytes.js";
import { FAILED, UNKNOWN } from "../../../../core/golfing/cells.js";
import { NO_SORT, type Operator, type Sort } from "../../../../core/golfing/expression-space.js";
import type { AtCommand, MetaCommand } from "../../commands/define.js";
import { apply, applyMeta, findOverload } from "../../commands/dispatch.js";
import { List } from "../../values/list.js";
import type { Value } from "../../values/value.js";
import type { Action, Evaluator, Operation } from "./evaluator.js";
import { bySign, inversesOf } from "./inverses.js";
import { ERRORS, EXCESSES } from "./refusals.js";
import {
  CONDITION,
  DISCARDED,
  DISCARDED_MIXED,
  GUARDED,
  IMPLIED,
  isOpen,
  LIST,
  MIXED,
  NUMBER,
  OPEN,
  typeOf,
} from "./sorts.js";

const SOME_LIST = new List([]);
/** The cell of a `?` with two operands whose condition is false. No fraction has a denominator of a half. */
const SKIPPED = 2 ** -22;
const TOO_LARGE = new ProgramError("limit", "too large");

/** The result's type for operands of these types, if it takes them. */
type Typing = (left: Sort, right: Sort) => Sort | undefined;

function operatorOf(
  spelling: string,
  arity: 1 | 2,
  typing: Typing,
  operation: Operation,
  evaluator: Evaluator,
): Operator {
  return {
    arity,
    bytes: bytesOf(spelling),
    spell: (left, right) => spelling + left + right,
    sort(left, right): Sort {
      const [x, y] = [typeOf(left), arity === 1 ? NUMBER : typeOf(right)];
      if (x === undefined || y === undefined || (arity === 2 && isOpen(left) && right !== IMPLIED))
        return NO_SORT;
      const type = x === MIXED || y === MIXED ? MIXED : typing(x, y);
      if (type === undefined) return NO_SORT;
      return isOpen(arity === 1 ? left : right) ? type + OPEN : type;
    },
    apply: operation,
    ...inversesOf(spelling, evaluator.cells),
  };
}

function guarded(
  spelling: string,
  takes: (x: Value, y: Value) => boolean,
  action: Action,
  evaluator: Evaluator,
): Action {
  const [isError, isExcess] = [ERRORS[spelling], EXCESSES[spelling]];
  const { bounds } = evaluator.cells;
  return (x, y, machine) => {
    if (!takes(x, y) || isError?.(x, y, bounds)) return undefined;
    if (isExcess?.(x, y, bounds)) throw TOO_LARGE;
    return action(x, y, machine);
  };
}

function prints(command: AtCommand): boolean {
  return effectsOf(command).includes("output");
}

function actionOf(command: AtCommand, evaluator: Evaluator): Action {
  const takes = (x: Value, y: Value): boolean => findOverload(command, x, y) !== undefined;
  return guarded(command.symbol, takes, (x, y, machine) => apply(command, x, y, machine), evaluator);
}

function strict(command: AtCommand, evaluator: Evaluator): Operator {
  const action = actionOf(command, evaluator);
  const typing: Typing = (left, right) => {
    const [x, y] = [left, right].map((type) => (type === LIST ? SOME_LIST : 0));
    if (!findOverload(command, x, y)) return undefined;
    if (prints(command)) return MIXED;
    return (command.gives ? command.gives === "list" : left === LIST || right === LIST) ? LIST : NUMBER;
  };
  const operation = prints(command) ? evaluator.printing(action, action) : evaluator.computing(action);
  return {
    ...operatorOf(command.symbol, command.arity as 1 | 2, typing, operation, evaluator),
    isSelective: prints(command),
  };
}

function metaUse(meta: MetaCommand, applied: AtCommand, evaluator: Evaluator): Operator {
  const spelling = meta.symbol + applied.symbol;
  const run: Action = (x, _, machine) => applyMeta(meta, applied, x, machine);
  const action = guarded(spelling, (x) => x instanceof List, run, evaluator);
  const operation = prints(applied)
    ? evaluator.printing(action, actionOf(applied, evaluator))
    : evaluator.computing(action);
  const givesList = meta.uses[applied.arity]?.givesList || applied.gives === "list";
  const type = prints(applied) ? MIXED : givesList ? LIST : NUMBER;
  const typing: Typing = (operand) => (operand === LIST ? type : undefined);
  return { ...operatorOf(spelling, 1, typing, operation, evaluator), isSelective: type === MIXED };
}

function prelude(command: AtCommand, evaluator: Evaluator): Operator[] {
  const operation = evaluator.preceding(actionOf(command, evaluator));
  return operation ? [operatorOf(command.symbol, 1, () => MIXED, operation, evaluator)] : [];
}

/** Only its error for a number is tried: that is the shortest way to stop after printing. */
function evaluation(command: AtCommand, evaluator: Evaluator): Operator {
  const operation = evaluator.computing((x) => {
    if (findOverload(command, x, null)) throw TOO_LARGE;
    return undefined;
  });
  return operatorOf(command.symbol, 1, () => undefined, operation, evaluator);
}

function closedTypeOf(sort: Sort): Sort | undefined {
  return isOpen(sort) ? undefined : typeOf(sort);
}

function endingLike(last: Sort, type: Sort): Sort {
  return isOpen(last) ? type + OPEN : type;
}

const adjoin = (left: string, right: string): string => left + right;

function sequence({ symbol }: AtCommand, evaluator: Evaluator): Operator[] {
  const { cells } = evaluator;
  const first: Operator = {
    arity: 1,
    bytes: bytesOf(symbol),
    spell: (operand) => symbol + operand,
    sort(operand): Sort {
      const type = closedTypeOf(operand);
      return type === undefined ? NO_SORT : type === MIXED ? DISCARDED_MIXED : DISCARDED;
    },
    apply(operand): number {
      const printed = cells.printedOf(operand);
      if (!printed) return operand === FAILED ? FAILED : 0;
      return printed.cell === FAILED ? operand : cells.withOutput(printed.text, 0);
    },
  };
  const second: Operator = {
    arity: 2,
    bytes: 0,
    spell: adjoin,
    sort(left, right): Sort {
      const type = typeOf(right);
      if (type === undefined || (left !== DISCARDED && left !== DISCARDED_MIXED)) return NO_SORT;
      return endingLike(right, left === DISCARDED ? type : MIXED);
    },
    apply(left, right): number {
      const printed = cells.printedOf(left);
      if (!printed) return left === FAILED ? FAILED : right;
      return printed.cell === FAILED ? left : evaluator.following(printed.text, right);
    },
    solveLeft: (result, right) => (result === right ? 0 : cells.printedOf(result) ? UNKNOWN : FAILED),
    solveRight: (result, left) => (left === 0 ? result : UNKNOWN),
  };
  return [first, second];
}

function branch(command: AtCommand & { form: "branch" }, { cells }: Evaluator): Operator[] {
  const condition: Operator = {
    arity: 1,
    bytes: bytesOf(command.symbol),
    spell: (operand) => command.symbol + operand,
    sort: (operand) => ((closedTypeOf(operand) ?? MIXED) === MIXED ? NO_SORT : CONDITION),
    apply: (operand) => (operand === FAILED ? FAILED : Number(command.test(cells.datumOf(operand) as Value))),
  };
  const then: Operator = {
    arity: 2,
    bytes: 0,
    maySkipRight: true,
    spell: adjoin,
    sort: (left, right) =>
      left === CONDITION ? GUARDED + (closedTypeOf(right) ?? NO_SORT - GUARDED) : NO_SORT,
    apply: (left, right) => (left === FAILED ? FAILED : left ? right : SKIPPED),
    solveLeft: (result, right) => (result === right ? 1 : FAILED),
    solveRight: (result, left) => (left ? result : FAILED),
  };
  const otherwise: Operator = {
    arity: 2,
    bytes: 0,
    isChoice: true,
    maySkipRight: true,
    spell: adjoin,
    sort(left, right): Sort {
      const type = typeOf(right);
      if (type === undefined || left < GUARDED || left > GUARDED + MIXED) return NO_SORT;
      return endingLike(right, left - GUARDED === type ? type : MIXED);
    },
    apply: (left, right) => (left === SKIPPED ? right : left),
    solveLeft: (result, right) => (result === right ? UNKNOWN : result),
    solveRight: (result, left) => (left === SKIPPED ? result : left === result ? UNKNOWN : FAILED),
  };
  return [condition, then, otherwise];
}

function isApplicable(command: AtCommand): boolean {
  return ["strict", "sequence", "prelude"].includes(command.form) && !effectsOf(command).includes("shell");
}

/** The table's commands that take operands, but for loops and the shell. `printsLines` admits `\`. */
export function operatorsOf(
  commands: readonly AtCommand[],
  evaluator: Evaluator,
  printsLines: boolean,
): Operator[] {
  const useful = commands.filter(
    (command) => command.arity > 0 && (command.form !== "prelude" || printsLines),
  );
  return useful.flatMap((command) => {
    switch (command.form) {
      case "strict":
        return isApplicable(command) ? bySign(strict(command, evaluator), evaluator.cells) : [];
      case "meta":
        return useful.filter(isApplicable).map((applied) => metaUse(command, applied, evaluator));
      case "prelude":
        return prelude(command, evaluator);
      case "eval":
        return [evaluation(command, evaluator)];
      case "sequence":
        return sequence(command, evaluator);
      case "branch":
        return branch(command, evaluator);
      default:
        return [];
    }
  });
}
