import { readdirSync, readFileSync } from "node:fs";
import { build, type OutputOptions, type Plugin, type RolldownOutput } from "rolldown";

/**
 * Rolldown declares classes with `var`, which V8 must load and check at each `new` and `instanceof`. As constants they
 * take about 10% off programs that make many small objects, such as complex numbers.
 */
const constantClasses: Plugin = {
  name: "constant-classes",
  renderChunk: (code) => code.replace(/^var ([\w$]+) = class\b/gm, "const $1 = class"),
};

export function bundle(input: Record<string, string>, output: OutputOptions): Promise<RolldownOutput> {
  return build({
    input,
    platform: "node",
    plugins: [constantClasses],
    output: { comments: false, ...output },
  });
}

/** The licences of the packages whose code the bundles hold. */
export function licencesOf(bundles: readonly RolldownOutput[]): string {
  const modules = bundles.flatMap(({ output }) =>
    output.flatMap((file) => (file.type === "chunk" ? file.moduleIds : [])),
  );
  const folders = new Map(
    modules.flatMap((id) => {
      const [folder, name] = /^.*node_modules[\\/]((?:@[^\\/]+[\\/])?[^\\/]+)/.exec(id) ?? [];
      return folder ? [[name.replace("\\", "/"), folder]] : [];
    }),
  );
  const texts = [...folders].map(([name, folder]) => {
    const file = readdirSync(folder).find((entry) => /^licen[sc]e/i.test(entry));
    return `# ${name}\n\n${readFileSync(`${folder}/${file}`, "utf8")}`;
  });
  return texts.sort().join("\n");
}
