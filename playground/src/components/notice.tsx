import type { VNode } from "preact";

export type Notify = (text: string, tone?: "error") => void;

export interface Notice {
  readonly text: string;
  readonly tone?: "error";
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
