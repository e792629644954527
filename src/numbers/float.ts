/** A double, boxed so that a plain JavaScript number is always an integer. */
export class Float {
  readonly value: number;

  constructor(value: number) {
    this.value = value;
  }
}
