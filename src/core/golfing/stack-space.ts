export interface StackSpace {
  readonly alphabet: readonly string[];
}
