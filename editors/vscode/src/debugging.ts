import {
  commands,
  DebugAdapterInlineImplementation,
  type DebugConfiguration,
  type DebugConfigurationProvider,
  type Disposable,
  debug,
  SourceBreakpoint,
  type TextDocument,
  type Uri,
  window,
  workspace,
} from "vscode";
import type { BaseLanguageClient } from "vscode-languageclient";
import { messageText } from "../../../src/editors/lsp/message-text.js";
import type { Platform } from "../../../src/editors/lsp/platform.js";
import { AdapterProxy } from "./adapter-proxy.js";
import { chosenProgram, describe, settingsOf } from "./documents.js";
import { pathOf, uriOf } from "./program-paths.js";

export const DEBUG_TYPE = "pentaglot";

/** With no breakpoint to stop at, a program would be over at once. */
function configurationFor({ uri }: TextDocument): DebugConfiguration {
  const hasBreakpoint = debug.breakpoints.some(
    (point) => point instanceof SourceBreakpoint && point.enabled && `${point.location.uri}` === `${uri}`,
  );
  return {
    type: DEBUG_TYPE,
    request: "launch",
    name: "Pentaglot",
    program: pathOf(uri),
    stopOnEntry: !hasBreakpoint,
  };
}

function configurationProvider(client: BaseLanguageClient): DebugConfigurationProvider {
  return {
    /** F5 without a launch.json brings an empty configuration. */
    async resolveDebugConfiguration(_, given): Promise<DebugConfiguration | undefined> {
      if (given.program !== undefined) return given;
      const document = await chosenProgram();
      return document && { ...configurationFor(document), ...given };
    },

    /** What a configuration leaves out comes from the editor, the settings and the first case. */
    async resolveDebugConfigurationWithSubstitutedVariables(
      folder,
      given,
    ): Promise<DebugConfiguration | undefined> {
      const uri = uriOf(String(given.program), folder);
      const document = await Promise.resolve(workspace.openTextDocument(uri)).catch(() => {
        throw new Error(messageText(`Cannot open the program ${given.program}.`));
      });
      const { language, stdin } = (await describe(client, document)) ?? {};
      const { original, header, footer } = settingsOf(document);
      return { language, stdin, original, header, footer, ...given, program: pathOf(uri) };
    },
  };
}

async function start(uri: Uri | undefined, choose: () => Promise<object | undefined>): Promise<void> {
  const document = await chosenProgram(uri);
  const choices = document && (await choose());
  if (!choices) return;
  const configuration = { ...configurationFor(document), ...choices };
  const options = { noDebug: configuration.noDebug };
  await debug.startDebugging(workspace.getWorkspaceFolder(document.uri), configuration, options);
}

const RUN = { noDebug: true, internalConsoleOptions: "openOnSessionStart" };

export function registerDebugging(
  client: BaseLanguageClient,
  startAdapter: Platform["startWorker"],
): Disposable[] {
  let lastInput = "";
  const askForInput = async (): Promise<object | undefined> => {
    const prompt = "The program's input. Write \\n for a line end, and \\\\ for a backslash before an n.";
    const typed = await window.showInputBox({ prompt, value: lastInput });
    if (typed === undefined) return undefined;
    lastInput = typed;
    return { ...RUN, stdin: typed.replace(/\\([n\\])/g, (_, escaped) => (escaped === "n" ? "\n" : escaped)) };
  };
  return [
    debug.registerDebugConfigurationProvider(DEBUG_TYPE, configurationProvider(client)),
    debug.registerDebugAdapterDescriptorFactory(DEBUG_TYPE, {
      createDebugAdapterDescriptor: () =>
        new DebugAdapterInlineImplementation(new AdapterProxy(startAdapter)),
    }),
    commands.registerCommand("pentaglot.debug", (uri) => start(uri, async () => ({}))),
    commands.registerCommand("pentaglot.run", (uri) => start(uri, async () => RUN)),
    commands.registerCommand("pentaglot.runWithInput", (uri) => start(uri, askForInput)),
  ];
}
