export interface ExpressionSpace {
  readonly alphabet: readonly string[];
}
