import { type Diagnostic, DiagnosticSeverity, type TextEdit } from "vscode-languageserver";
import { visible } from "../../../core/preview.js";
import { spellPlace } from "../../../core/wrapping.js";
import { check, type Finding } from "../../../tools/check.js";
import type { Program } from "./program.js";

const MOST_FINDINGS = 500;

export interface PlacedFinding {
  readonly diagnostic: Diagnostic;
  readonly fix?: { readonly title: string; readonly edits: TextEdit[] };
}

const SEVERITIES: Readonly<Record<Finding["category"], DiagnosticSeverity>> = {
  syntax: DiagnosticSeverity.Error,
  mistake: DiagnosticSeverity.Warning,
  // Nothing is wrong with such a command.
  conflict: DiagnosticSeverity.Information,
};

/** The header and footer are not in the document, so their findings stand at its start and end, without fixes. */
function placed(program: Program, finding: Finding): PlacedFinding {
  const { category, message, expected, part, codeSpan, fix } = finding;
  const edge = part === "header" ? 0 : program.code.length;
  const text = `${part ? `${spellPlace(finding)}: ` : ""}${message}${expected ? `; ${expected}` : ""}`;
  return {
    diagnostic: {
      range: program.rangeOf(part ? { start: edge, end: edge } : codeSpan),
      severity: SEVERITIES[category],
      code: category,
      source: "pentaglot",
      message: visible(text),
    },
    fix: fix && !part ? { title: visible(fix.title), edits: program.textEdits(fix.edits) } : undefined,
  };
}

export function findings(program: Program): PlacedFinding[] {
  const found = check(program.code, program.options).findings;
  const mostSevereFirst = found.toSorted((a, b) => SEVERITIES[a.category] - SEVERITIES[b.category]);
  const kept = new Set(mostSevereFirst.slice(0, MOST_FINDINGS));
  return found.filter((finding) => kept.has(finding)).map((finding) => placed(program, finding));
}
