import { toWorkspace, type Workspace } from "../workspace.js";

// The format is documented in docs/formats.md. Links that exist must keep opening: add a version, never change one.

const VERSION = "v2";
/** Version 2 only adds optional fields, so one reader serves both. */
const READABLE_VERSIONS = ["v1", VERSION];
const MAX_FRAGMENT_LENGTH = 100_000;
const MAX_JSON_BYTES = 1_000_000;

/** Its message is for the visitor. */
export class LinkError extends Error {}

const DAMAGED = "This link is damaged; perhaps it was cut short when it was copied.";
const OVERSIZED = "This link is too large to open.";

function toBase64Url(bytes: Uint8Array): string {
  const binary = Array.from(bytes, (byte) => String.fromCharCode(byte)).join("");
  return btoa(binary).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

function fromBase64Url(text: string): Uint8Array<ArrayBuffer> {
  return Uint8Array.from(atob(text.replaceAll("-", "+").replaceAll("_", "/")), (character) =>
    character.charCodeAt(0),
  );
}

/** The URL fragment for a workspace, without its `#`. */
export async function encodeLink(workspace: Workspace): Promise<string> {
  const json = new Blob([JSON.stringify(toWorkspace(workspace))]);
  const compressed = await new Response(
    json.stream().pipeThrough(new CompressionStream("deflate")),
  ).arrayBuffer();
  const fragment = `${VERSION}.${toBase64Url(new Uint8Array(compressed))}`;
  if (json.size > MAX_JSON_BYTES || fragment.length > MAX_FRAGMENT_LENGTH) {
    throw new LinkError("This is too large for a link; shorten the code, the input or the cases.");
  }
  return fragment;
}

/** Stops as soon as the text is too large, since a short link can unpack to a huge one. */
async function inflate(bytes: Uint8Array<ArrayBuffer>): Promise<string> {
  let size = 0;
  const guard = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, controller): void {
      size += chunk.length;
      if (size > MAX_JSON_BYTES) throw new LinkError(OVERSIZED);
      controller.enqueue(chunk);
    },
  });
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"));
  // A browser may replace the stream's error with its own.
  return new Response(stream.pipeThrough(guard)).text().catch(() => {
    throw new LinkError(size > MAX_JSON_BYTES ? OVERSIZED : DAMAGED);
  });
}

export async function decodeLink(fragment: string): Promise<Workspace> {
  if (fragment.length > MAX_FRAGMENT_LENGTH) throw new LinkError(OVERSIZED);
  const [, version, payload] = /^(v\d+)\.([\w-]+)$/.exec(fragment) ?? [];
  if (version === undefined) throw new LinkError(DAMAGED);
  if (!READABLE_VERSIONS.includes(version)) throw new LinkError("This link was made by a newer playground.");
  try {
    const workspace = toWorkspace(JSON.parse(await inflate(fromBase64Url(payload))));
    if (workspace) return workspace;
  } catch (error) {
    if (error instanceof LinkError) throw error;
  }
  throw new LinkError(DAMAGED);
}
