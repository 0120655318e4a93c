const [apostrophe, backslash, slash, star, space, capitalS, smallA, smallZ, lineFeed, carriageReturn] = [
  ..."'\\/* Saz\n\r",
].map((character) => character.charCodeAt(0));

/**
 * Rewrites STEP text in place into the spelling that web-ifc reads rightly: keywords in upper case, no comments, and
 * no line breaks, which it would take for the end of a number. The length stays the same.
 */
export function normaliseStep(text: Uint8Array): void {
  let to = 0;
  for (let from = 0; from < text.length;) {
    const byte = text[from];
    if (byte === apostrophe) {
      const end = afterString(text, from);
      while (from < end) text[to++] = text[from++];
    } else if (byte === slash && text[from + 1] === star) {
      from = afterComment(text, from);
    } else {
      if (byte !== lineFeed && byte !== carriageReturn)
        text[to++] = byte >= smallA && byte <= smallZ ? byte - space : byte;
      from++;
    }
  }
  text.fill(space, to);
}

/** A doubled apostrophe reads as two strings, which comes to the same. */
function afterString(text: Uint8Array, start: number): number {
  for (let at = start + 1; at < text.length; at++) {
    if (text[at] === apostrophe) return at + 1;
    if (text[at] !== backslash) continue;
    if (text[at + 1] === backslash) at++;
    // \S\ takes the next character whatever it is.
    else if (text[at + 1] === capitalS && text[at + 2] === backslash) at += 3;
  }
  return text.length;
}

function afterComment(text: Uint8Array, start: number): number {
  for (let at = start + 2; at < text.length; at++) if (text[at] === star && text[at + 1] === slash) return at + 2;
  return text.length;
}
