import type { VNode } from "preact";

export type Notify = (text: string, tone?: "error") => void;

export interface Notice {
  readonly text: string;
  readonly tone?: "error";
}

export function NoticeBar({ notice, onDismiss }: { notice: Notice | undefined; onDismiss(): void }): VNode {
  return (
    <div role="status" class="notices">
      {notice && (
        <div class={`notice ${notice.tone ?? ""}`}>
          <span>{notice.text}</span>
          <button type="button" class="quiet" onClick={onDismiss}>
            Dismiss
          </button>
        </div>
      )}
    </div>
  );
}
