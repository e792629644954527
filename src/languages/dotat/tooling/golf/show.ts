import { alone, type Chain, definitionsIn, followedBy, read, textOfChain, withArgument } from "./chain.js";
import { NIL } from "./definitions.js";

/** Prints the expression that is given to `sr`. */
const SHOW = ".d().a().e(.p()).t().sr().m()";

/** The usual way to print a value, `0.d(f).a(x).e(0.p(x)).t(f).s(x).a(value).m(0)`, in its shortest form. */
export function withShortestShow(
  chain: Chain,
  parameters: readonly string[],
  original: boolean,
): Chain | undefined {
  const [method] = definitionsIn(chain);
  if (method?.start !== 0 || !method.isLocal || method.parameters.length > 1) return undefined;
  const [substitute, value, run, ...rest] = chain.calls.slice(method.end + 1);
  const { head, calls } = method.body;
  const [hole] = calls.map(({ argument }) => argument);
  const isShow =
    [calls.length === 1 && calls[0].name, substitute?.name, value?.name, run?.name].join() === "p,s,a,m" &&
    head.kind === "number" &&
    hole.head.kind === "name" &&
    hole.calls.length === 0 &&
    hole.head.text === textOfChain(substitute.argument) &&
    !(chain.head.kind === "name" && parameters.includes(chain.head.text));
  if (!isShow) return undefined;
  const show = read(SHOW, original);
  const last = show.calls.length - 1;
  const filled = withArgument(withArgument(show, last - 1, value.argument), last, alone(NIL));
  return followedBy({ head: NIL, calls: filled.calls }, rest);
}
