import type { RefObject } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";

function focusFallback(): void {
  document.querySelector<HTMLElement>(".editor-code .cm-content")?.focus({ preventScroll: true });
}

/** For an element that may go while it has the focus, which then returns to where it came from, or to the code. */
export function useFocusReturn<E extends HTMLElement>(): RefObject<E | null> {
  const element = useRef<E>(null);
  const opener = useMemo(() => document.activeElement, []);
  useLayoutEffect(() => {
    const own = element.current;
    return (): void => {
      if (!own?.contains(document.activeElement)) return;
      if (opener instanceof HTMLElement) opener.focus({ preventScroll: true });
      if (document.activeElement !== opener || opener === document.body) focusFallback();
    };
  }, []);
  return element;
}
