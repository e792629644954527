import type { ComponentChildren, VNode } from "preact";

interface CardProps {
  name: string;
  title: string;
  /** Shown at the end of the title bar. */
  aside?: ComponentChildren;
  children: ComponentChildren;
}

export function Card({ name, title, aside, children }: CardProps): VNode {
  return (
    <section class={`card card-${name}`} aria-labelledby={`${name}-title`}>
      <header>
        <h2 id={`${name}-title`}>{title}</h2>
        {aside}
      </header>
      {children}
    </section>
  );
}
