import type { ComponentChildren, VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";

interface ScrollerProps {
  name: string;
  text: string;
  /** Keeps the end in view as the text grows. */
  follow?: boolean;
  /** The text as it is drawn, if not plainly. */
  children?: ComponentChildren;
}

/** Preformatted text that the keyboard can scroll. */
export function Scroller({ name, text, follow, children }: ScrollerProps): VNode {
  const element = useRef<HTMLPreElement>(null);
  useLayoutEffect(() => {
    if (follow) element.current?.scrollTo(0, element.current.scrollHeight);
  }, [text, follow]);
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a scrolling region must be reachable by keyboard
    <pre ref={element} class={`scroller ${name}`} tabIndex={0}>
      {children ?? text}
    </pre>
  );
}
