// The state as the fragment of a link, which a browser sends to no server: JSON, deflated, in
// URL-safe Base64.
import { isDraft } from "../drafts.js";

/** A short link can inflate to a great size. */
const MOST_BYTES = 200_000;

/** Throws if the state is too large for `stateOf` to read. */
export async function fragmentOf(state) {
  const json = new Blob([JSON.stringify(state)]).stream().pipeThrough(bounded());
  const deflated = new Response(json.pipeThrough(new CompressionStream("deflate")));
  const bytes = new Uint8Array(await deflated.arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/** Throws if the fragment holds no state. */
export async function stateOf(fragment) {
  const binary = atob(fragment.replaceAll("-", "+").replaceAll("_", "/"));
  const json = new Blob([Uint8Array.from(binary, (char) => char.charCodeAt(0))])
    .stream()
    .pipeThrough(new DecompressionStream("deflate"))
    .pipeThrough(bounded());
  const { source, drafts, tab } = await new Response(json).json();
  if (typeof source !== "string" || !isDraft(drafts)) throw new TypeError("not a state");
  return { source, drafts, tab };
}

function bounded() {
  let size = 0;
  return new TransformStream({
    transform(chunk, stream) {
      if ((size += chunk.length) > MOST_BYTES) throw new RangeError("too large for a link");
      stream.enqueue(chunk);
    },
  });
}
