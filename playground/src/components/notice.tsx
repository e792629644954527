import type { VNode } from "preact";
import { useEffect } from "preact/hooks";
import { useFocusReturn } from "../hooks/use-focus-return.js";

export interface Notice {
  readonly text: string;
  /** With one, it stays until it is dismissed. */
  readonly tone?: "error" | "warning";
  readonly action?: { readonly label: string; run(): void };
}

/** Without a text, it takes the last notice away. */
export type Notify = (text: string | undefined, tone?: Notice["tone"], action?: Notice["action"]) => void;

const NOTICE_MS = 7000;
const TIME_TO_ACT_MS = 15_000;

function NoticeView({ notice, onDismiss }: { notice: Notice; onDismiss(): void }): VNode {
  const { text, tone, action } = notice;
  const element = useFocusReturn<HTMLDivElement>();
  useEffect(() => {
    const timer = tone ? undefined : setTimeout(onDismiss, action ? TIME_TO_ACT_MS : NOTICE_MS);
    return (): void => clearTimeout(timer);
  }, [notice]);
  return (
    <div ref={element} class={`notice ${tone ?? ""}`}>
      <span>{text}</span>
      {action && (
        <button
          type="button"
          onClick={() => {
            onDismiss();
            action.run();
          }}
        >
          {action.label}
        </button>
      )}
      <button type="button" class="quiet" onClick={onDismiss}>
        Dismiss
      </button>
    </div>
  );
}

interface NoticeBarProps {
  notice: Notice | undefined;
  isSaved: boolean;
  onDismiss(): void;
}

export function NoticeBar({ notice, isSaved, onDismiss }: NoticeBarProps): VNode {
  return (
    <div role="status" class="notices">
      {!isSaved && (
        <div class="notice error">
          This browser is not saving your work: its storage is full or switched off. Copy a link to keep it.
        </div>
      )}
      {notice && <NoticeView notice={notice} onDismiss={onDismiss} />}
    </div>
  );
}
