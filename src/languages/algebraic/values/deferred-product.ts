import { type Integer, multiply } from "../../../numbers/integer.js";
import { productOf } from "../../../numbers/product.js";

/** Below this, multiplying at once is about as quick. */
const MIN_DEFERRED = 1n << 128n;
const MAX_NEGATIVE_DEFERRED = -MIN_DEFERRED;

/** Bounds the memory that a chain takes, and the work that waits in it. */
const MAX_LINKS = 4096;

/**
 * A big integer times small ones that are not multiplied in yet. A running product takes quadratic time; collected,
 * its factors go through a product tree. The big-integers workload is six times as fast for it.
 */
export class DeferredProduct {
  /** The value is `rest * factor`. Once evaluated, it is all in `rest`. */
  private rest: Integer | DeferredProduct;
  private factor: number;
  private links: number;
  /** Whether a longer product was evaluated through this one, which is then likely to happen again. */
  private isShared = false;

  private constructor(rest: Integer | DeferredProduct, factor: number, links: number) {
    this.rest = rest;
    this.factor = factor;
    this.links = links;
  }

  /** Undefined if deferring would gain nothing. */
  static of(big: unknown, factor: number): DeferredProduct | undefined {
    if (factor === 0) return undefined;
    if (big instanceof DeferredProduct) return big.times(factor);
    const isLarge = typeof big === "bigint" && (big > MIN_DEFERRED || big < MAX_NEGATIVE_DEFERRED);
    return isLarge ? new DeferredProduct(big, factor, 1) : undefined;
  }

  evaluate(): Integer {
    const { rest, factor } = this;
    if (typeof rest === "object") return this.evaluateChain();
    return factor === 1 ? rest : this.keep(multiply(rest, factor));
  }

  private times(factor: number): DeferredProduct {
    const joined = this.factor * factor;
    if (Math.abs(joined) <= Number.MAX_SAFE_INTEGER)
      return new DeferredProduct(this.rest, joined, this.links);
    if (this.links < MAX_LINKS) return new DeferredProduct(this, factor, this.links + 1);
    return new DeferredProduct(this.evaluate(), factor, 1);
  }

  private evaluateChain(): Integer {
    const factors = [this.factor];
    let link = this.rest;
    for (; typeof link === "object" && !link.isShared; link = link.rest) {
      link.isShared = true;
      factors.push(link.factor);
    }
    return this.keep(multiply(DeferredProduct.evaluateEachLink(link), productOf(factors)));
  }

  /** Every link keeps its value, so that no use of a chain costs much more than multiplying at once would have. */
  private static evaluateEachLink(last: Integer | DeferredProduct): Integer {
    const chain: DeferredProduct[] = [];
    let value = last;
    for (; typeof value === "object"; value = value.rest) chain.push(value);
    for (let link = chain.pop(); link; link = chain.pop()) {
      if (link.factor !== 1) value = multiply(value, link.factor);
      link.keep(value);
    }
    return value;
  }

  private keep(value: Integer): Integer {
    this.rest = value;
    this.factor = 1;
    this.links = 1;
    return value;
  }
}

/** The product of two integers, if it is worth deferring. */
export function deferProduct(a: unknown, b: unknown): DeferredProduct | undefined {
  if (typeof b === "number") return DeferredProduct.of(a, b);
  return typeof a === "number" ? DeferredProduct.of(b, a) : undefined;
}

export function evaluated(value: Integer | DeferredProduct): Integer {
  return typeof value === "object" ? value.evaluate() : value;
}
