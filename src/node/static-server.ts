import { readdirSync, readFileSync } from "node:fs";
import { createServer, type Server } from "node:http";
import { extname, join } from "node:path";

const CONTENT_TYPES = new Map([
  [".html", "text/html; charset=utf-8"],
  [".js", "text/javascript; charset=utf-8"],
  [".css", "text/css; charset=utf-8"],
  [".svg", "image/svg+xml"],
]);

function readSite(directory: string, prefix: string): [string, Buffer][] {
  return readdirSync(directory, { withFileTypes: true }).flatMap((entry): [string, Buffer][] => {
    const path = join(directory, entry.name);
    return entry.isDirectory()
      ? readSite(path, `${prefix}${entry.name}/`)
      : [[prefix + entry.name, readFileSync(path)]];
  });
}

/** Serves a small site from memory, so that no request can name any other file. */
export function createStaticServer(directory: string): Server {
  const files = new Map(readSite(directory, "/"));
  return createServer((request, response) => {
    const [path] = (request.url ?? "/").split("?", 1);
    const name = path === "/" ? "/index.html" : path;
    const body = files.get(name);
    response.writeHead(body ? 200 : 404, {
      "Content-Type": (body && CONTENT_TYPES.get(extname(name))) ?? "text/plain; charset=utf-8",
      "X-Content-Type-Options": "nosniff",
      "Cache-Control": "no-cache",
    });
    response.end(body ?? "Not found\n");
  });
}
