import type { ComponentChildren, VNode } from "preact";

interface ButtonProps {
  /** Unlike a disabled button, one that is off keeps the focus. */
  isOff?: boolean;
  class?: string;
  title?: string;
  onClick(): void;
  children: ComponentChildren;
}

export function Button({ isOff, onClick, ...rest }: ButtonProps): VNode {
  return <button type="button" aria-disabled={isOff} onClick={() => isOff || onClick()} {...rest} />;
}
