import { catalog, type Place } from "pentaglot";
import type { VNode } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import { CodeEditor } from "../editor/code-editor.js";
import { useSession } from "../hooks/use-session.js";
import { useWorkspace } from "../hooks/use-workspace.js";
import { Card } from "./card.js";
import { CasesCard } from "./cases-card.js";
import { CodeCard } from "./code-card.js";
import { DebuggerCard } from "./debugger-card.js";
import { ExplanationCard } from "./explanation-card.js";
import { type Notice, NoticeBar, type Notify } from "./notice.js";
import { errorOf, OutputCard } from "./output-card.js";
import { TextField } from "./text-field.js";
import { TopBar } from "./top-bar.js";

const NOTICE_MS = 7000;

export function App(): VNode {
  const [notice, setNotice] = useState<Notice>();
  const notify: Notify = (text, tone) => setNotice({ text, tone });
  const editor = useMemo(() => new CodeEditor(), []);
  const control = useWorkspace(notify);
  const { workspace } = control;
  const session = useSession(workspace, control.generation, notify);
  const { view } = session.debug;
  const { name, author, homepage } = catalog[workspace.language];
  const isCurrent = view !== undefined || session.output.code === workspace.code;

  useEffect(() => {
    const timer = notice && !notice.tone ? setTimeout(() => setNotice(undefined), NOTICE_MS) : undefined;
    return (): void => clearTimeout(timer);
  }, [notice]);

  return (
    <>
      <TopBar control={control} notify={notify} />
      <main>
        <div class="column">
          <CodeCard
            editor={editor}
            control={control}
            session={session}
            error={isCurrent ? errorOf(session) : undefined}
          />
          <Card name="input" title="Input">
            <TextField
              label="Input"
              placeholder="What the program reads"
              value={workspace.stdin}
              onChange={(stdin) => control.edit({ stdin })}
            />
          </Card>
          <CasesCard control={control} session={session} />
        </div>
        <div class="column">
          {view && <DebuggerCard view={view} session={session} editor={editor} notify={notify} />}
          <OutputCard session={session} onShow={(place: Place) => editor.select(place)} />
          <ExplanationCard control={control} />
        </div>
      </main>
      <footer>
        <a href={homepage} rel="noreferrer">
          {name}
        </a>
        {` is by ${author}. Programs run in your browser; nothing is sent anywhere.`}
      </footer>
      <NoticeBar notice={notice} isSaved={control.isSaved} onDismiss={() => setNotice(undefined)} />
    </>
  );
}
