import type { ComponentChildren, VNode } from "preact";
import { useFocusReturn } from "../hooks/use-focus-return.js";

interface CardProps {
  name: string;
  title: string;
  /** Shown at the end of the title bar. */
  aside?: ComponentChildren;
  /** Gives it a Close button, with this label. */
  closing?: { readonly label: string; run(): void };
  children: ComponentChildren;
}

export function Card({ name, title, aside, closing, children }: CardProps): VNode {
  const card = useFocusReturn<HTMLElement>();
  return (
    <section
      ref={card}
      class={`card card-${name}`}
      aria-labelledby={`${name}-title`}
      tabIndex={closing && -1}
    >
      <header>
        <h2 id={`${name}-title`}>{title}</h2>
        {aside}
        {closing && (
          <button type="button" class="quiet aside" aria-label={closing.label} onClick={closing.run}>
            Close
          </button>
        )}
      </header>
      {children}
    </section>
  );
}

/** Brings a card that has just opened into view, and the keyboard with it. */
export function goToCard(name: string): void {
  const card = document.querySelector<HTMLElement>(`.card-${name}`);
  card?.focus({ preventScroll: true });
  card?.scrollIntoView({ block: "nearest" });
}
