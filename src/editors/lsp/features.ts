import {
  type CancellationToken,
  type CodeAction,
  CodeActionKind,
  type CodeActionParams,
  CodeActionTriggerKind,
  type CodeLens,
  type Connection,
  DocumentHighlightKind,
  type InlayHint,
  type InlayHintParams,
  type Location,
  LSPErrorCodes,
  MarkupKind,
  type Position,
  type Range,
  ResponseError,
  type ServerCapabilities,
  type TextDocumentIdentifier,
  type TextDocumentPositionParams,
} from "vscode-languageserver";
import { signalOf, unlessAborted } from "./cancellation.js";
import { JobFailure } from "./lane.js";
import { LEGEND } from "./legend.js";
import type { OpenProgram } from "./open-program.js";
import { COMMANDS, DESCRIBE } from "./protocol.js";
import type { Workspace } from "./workspace.js";

export const FEATURES: ServerCapabilities = {
  codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix, CodeActionKind.RefactorRewrite] },
  codeLensProvider: { resolveProvider: false },
  // Editors do not take a number for a word to complete.
  completionProvider: { triggerCharacters: [..."0123456789"] },
  definitionProvider: true,
  documentFormattingProvider: true,
  documentHighlightProvider: true,
  hoverProvider: true,
  inlayHintProvider: true,
  referencesProvider: true,
  renameProvider: { prepareProvider: true },
  semanticTokensProvider: { legend: LEGEND, full: true, range: true },
};

const isAtMost = (a: Position, b: Position): boolean => (a.line - b.line || a.character - b.character) <= 0;
const touches = (a: Range, b: Range): boolean => isAtMost(a.start, b.end) && isAtMost(b.start, a.end);

/** A run that had to be ended leaves the rest of an answer standing. */
function orNothing(error: unknown): null {
  if (error instanceof JobFailure) return null;
  throw error;
}

async function codeActions(
  program: OpenProgram,
  { range, context }: CodeActionParams,
  signal: AbortSignal,
): Promise<CodeAction[] | null> {
  const { uri } = program.document;
  const findings = await unlessAborted(program.findings(), signal);
  if (!findings) return null;
  const actions = findings.flatMap(({ diagnostic, fix }): CodeAction[] => {
    if (!fix || !touches(diagnostic.range, range)) return [];
    const edit = { changes: { [uri]: fix.edits } };
    return [{ title: fix.title, kind: CodeActionKind.QuickFix, diagnostics: [diagnostic], edit }];
  });
  // Unasked, it would put a light bulb on every line.
  const isAsked = context?.triggerKind !== CodeActionTriggerKind.Automatic;
  if (isAsked && (await program.caseFile()).text !== undefined) {
    const command = { title: "Shorten", command: COMMANDS.shorten, arguments: [uri] };
    actions.push({ title: command.title, kind: CodeActionKind.RefactorRewrite, command });
  }
  return actions.filter(
    ({ kind }) => context?.only?.some((only) => `${kind}.`.startsWith(`${only}.`)) ?? true,
  );
}

async function codeLenses(program: OpenProgram, _: unknown, signal: AbortSignal): Promise<CodeLens[] | null> {
  const [size, tally] = await Promise.all([
    program.read("size", undefined, signal),
    program.runOnCases("tally", signal).catch(orNothing),
  ]);
  if (!size) return null;
  const start = { line: 0, character: 0 };
  const lens = (title: string, command: string): CodeLens => ({
    range: { start, end: start },
    command: { title, command, arguments: [program.document.uri] },
  });
  return [
    lens(tally ? `${size}, ${tally.words}` : size, COMMANDS.test),
    ...(tally?.canShorten ? [lens("Shorten", COMMANDS.shorten)] : []),
  ];
}

async function inlayHints(
  program: OpenProgram,
  { range }: InlayHintParams,
  signal: AbortSignal,
): Promise<InlayHint[]> {
  const { literalHints, valueHints } = await program.settings;
  const hints = await Promise.all([
    literalHints ? program.read("literalHints", range, signal) : null,
    valueHints ? program.runOnCases("valueHints", signal).catch(orNothing) : null,
  ]);
  return hints
    .flatMap((some) => some ?? [])
    .filter(({ position }) => touches({ start: position, end: position }, range))
    .sort((a, b) => a.position.line - b.position.line || a.position.character - b.position.character);
}

async function locations(
  program: OpenProgram,
  { position }: TextDocumentPositionParams,
  signal: AbortSignal,
  isWanted: (isDefinition: boolean) => boolean,
): Promise<Location[] | null> {
  const name = await program.read("nameAt", position, signal);
  const wanted = name?.occurrences.filter(({ kind }) => isWanted(kind === DocumentHighlightKind.Write));
  return wanted?.map(({ range }) => ({ uri: program.document.uri, range })) ?? null;
}

function markupFor(formats: readonly MarkupKind[] | undefined): MarkupKind {
  return formats?.includes(MarkupKind.Markdown) ? MarkupKind.Markdown : MarkupKind.PlainText;
}

/** Answers the requests about one document. */
export function serveFeatures(connection: Connection, workspace: Workspace): void {
  /** An editor asks most of these by itself, so a failure goes to its log and not to its user. */
  const about =
    <Params extends { textDocument: TextDocumentIdentifier }, Result>(
      answer: (program: OpenProgram, params: Params, signal: AbortSignal) => Promise<Result>,
    ) =>
    async (params: Params, token: CancellationToken): Promise<Result | null> => {
      const program = workspace.program(params.textDocument.uri);
      try {
        return program ? await answer(program, params, signalOf(token)) : null;
      } catch (error) {
        if (error instanceof JobFailure)
          connection.console.warn(`${params.textDocument.uri}: ${error.message}`);
        return orNothing(error);
      }
    };

  connection.onCodeAction(about(codeActions));
  connection.onCodeLens(about(codeLenses));
  connection.languages.inlayHint.on(about(inlayHints));
  connection.onHover(
    about((program, { position }, signal) => {
      const kind = markupFor(workspace.capabilities.textDocument?.hover?.contentFormat);
      return program.read("hover", { position, kind }, signal);
    }),
  );
  connection.onCompletion(
    about((program, { position }, signal) => {
      const item = workspace.capabilities.textDocument?.completion?.completionItem;
      const request = {
        position,
        kind: markupFor(item?.documentationFormat),
        takesSnippets: item?.snippetSupport === true,
      };
      // The user types on meanwhile, and an editor that got no list would not ask for a newer one.
      return program.read("completion", request, signal, { outlastsEdits: true });
    }),
  );
  connection.languages.semanticTokens.on(
    about((program, _, signal) => program.read("semanticTokens", undefined, signal)),
  );
  connection.languages.semanticTokens.onRange(
    about((program, { range }, signal) => program.read("semanticTokens", range, signal)),
  );
  connection.onDefinition(
    about((program, params, signal) => locations(program, params, signal, (isDefinition) => isDefinition)),
  );
  connection.onReferences(
    about((program, params, signal) =>
      locations(
        program,
        params,
        signal,
        (isDefinition) => !isDefinition || params.context.includeDeclaration,
      ),
    ),
  );
  connection.onDocumentHighlight(
    about(
      async (program, { position }, signal) => (await program.read("nameAt", position, signal))?.occurrences,
    ),
  );
  connection.onPrepareRename(
    about(async (program, { position }, signal) => {
      const name = await program.read("nameAt", position, signal);
      return name && { range: name.range, placeholder: name.text };
    }),
  );
  connection.onRenameRequest(
    about(async (program, { position, newName }, signal) => {
      const result = await program.read("renaming", { position, newName }, signal);
      if (result && "refusal" in result) throw new ResponseError(LSPErrorCodes.RequestFailed, result.refusal);
      return result && { changes: { [program.document.uri]: result.edits } };
    }),
  );
  connection.onDocumentFormatting(
    about((program, { options }, signal) => program.read("formatting", options, signal)),
  );
  connection.onRequest(DESCRIBE, (textDocument: TextDocumentIdentifier, token: CancellationToken) =>
    about(async (program, _, signal) =>
      program.read("describe", await program.caseFile(), signal, { outlastsEdits: true }),
    )({ textDocument }, token),
  );
}
