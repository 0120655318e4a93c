import { SaxesParser } from "saxes";
import { msg, phrase } from "../../i18n";
import { Failure } from "../../io";
import { catalogueLimits, generalLimits } from "../../limits";

const entityAdvice = msg("Save the file with its entities written out, or as Turtle.");
const predefined: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };

/**
 * The same XML without its document type, entities and comments, so that the RDF parser never meets them. Many vocabularies
 * abbreviate namespaces with entities, and those are written out. This pass also notices a file that was cut off.
 */
export function plainXml(text: string, fileName: string): string {
  const parser = new SaxesParser();
  const parts: string[] = [];
  let depth = 0;
  let allowance = 2 ** 20 + catalogueLimits.entityGrowth * text.length;
  const addText = (content: string): void => {
    if (depth > 0) parts.push(escaped(content, /[&<>\r]/g));
  };

  parser.on("error", ({ message }) => {
    const cause = phrase("{file} is not well-formed XML: line {place}", {
      file: fileName,
      place: message.replace(/:\d+:/, ","),
    });
    throw new Failure("invalid", cause, "Correct that place, or download the file again.");
  });
  parser.on("doctype", (doctype) => {
    for (const [name, value] of internalEntities(doctype, fileName)) {
      const get = (): string => {
        allowance -= value.length;
        if (allowance >= 0) return value;
        const message = phrase("The entities of {file} make it more than {limit} times as long.", {
          file: fileName,
          limit: catalogueLimits.entityGrowth,
        });
        throw new Failure("limit", message, entityAdvice);
      };
      Object.defineProperty(parser.ENTITIES, name, { get });
    }
  });
  parser.on("opentag", ({ name, attributes }) => {
    if (++depth > generalLimits.xmlDepth) {
      const message = phrase("{file} nests elements more than {limit} deep.", {
        file: fileName,
        limit: generalLimits.xmlDepth,
      });
      throw new Failure("limit", message, "Check that it is the file you meant.");
    }
    const written = Object.entries(attributes).map(([key, value]) => ` ${key}="${escaped(value, /[&<"\t\n\r]/g)}"`);
    parts.push(`<${name}${written.join("")}>`);
  });
  parser.on("closetag", ({ name }) => {
    depth--;
    parts.push(`</${name}>`);
  });
  parser.on("text", addText);
  parser.on("cdata", addText);
  parser.write(text.trimStart()).close();
  return parts.join("");
}

function escaped(text: string, special: RegExp): string {
  return text.replace(special, (character) => `&#${character.charCodeAt(0)};`);
}

/** The declared entities, each with those inside it written out. The first declaration of a name holds. */
function internalEntities(doctype: string, fileName: string): Map<string, string> {
  const declared = new Map<string, string>();
  const tokens = /<!--[^]*?(?:-->|$)|<!ENTITY\s+(?:([^\s%"']+)\s+(?:"([^"]*)"|'([^']*)')\s*>)?|"[^"]*"|'[^']*'/g;
  for (const [token, name, doubleQuoted, singleQuoted] of doctype.matchAll(tokens)) {
    if (!token.startsWith("<!ENTITY")) continue;
    const value = doubleQuoted ?? singleQuoted;
    if (name === undefined || value.includes("<")) {
      const message = phrase(
        "{file} declares an XML entity that is external or more than plain text. Those are never read.",
        { file: fileName },
      );
      throw new Failure("unsupported", message, entityAdvice);
    }
    if (!declared.has(name) && !Object.hasOwn(predefined, name)) declared.set(name, value);
  }

  const expanded = new Map<string, string>();
  const expand = (name: string, depth: number): string => {
    const known = Object.hasOwn(predefined, name) ? predefined[name] : (characterOf(name) ?? expanded.get(name));
    if (known !== undefined) return known;
    const raw = declared.get(name);
    if (raw === undefined) {
      throw new Failure(
        "invalid",
        phrase('{file} uses the XML entity "{name}" without declaring it.', { file: fileName, name }),
        entityAdvice,
      );
    }
    const tooLong = (): never => {
      const message = phrase('The XML entity "{name}" in {file} grows past {limit} characters.', {
        name,
        file: fileName,
        limit: catalogueLimits.entityLength,
      });
      throw new Failure("limit", message, entityAdvice);
    };
    if (depth > 100 || raw.length > catalogueLimits.entityLength) tooLong();
    const value = raw.replace(/&([^;&]+);/g, (_, inner: string) => expand(inner, depth + 1));
    if (value.length > catalogueLimits.entityLength) tooLong();
    expanded.set(name, value);
    return value;
  };
  return new Map([...declared.keys()].map((name) => [name, expand(name, 0)]));
}

function characterOf(reference: string): string | undefined {
  const code = /^#(\d+|x[\da-f]+)$/i.test(reference) ? Number(`0${reference.slice(1)}`) : 0;
  return code > 0 && code <= 0x10ffff ? String.fromCodePoint(code) : undefined;
}
