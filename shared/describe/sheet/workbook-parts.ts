import { unzipSync } from "fflate";
import { SaxesParser } from "saxes";
import { phrase, type Message } from "../../i18n";
import { Failure } from "../../io";
import { describeLimits, generalLimits } from "../../limits";
import { decodeXml } from "../../xml";

/** Names are without their prefixes. */
export interface XmlVisitor {
  /** `above` holds the names of the open elements around it, the outermost first. */
  open?(name: string, attributes: Record<string, string | undefined>, above: string[]): void;
  text?(text: string, above: string[]): void;
  close?(name: string, above: string[]): void;
}

const localName = (name: string): string => name.slice(name.indexOf(":") + 1);

/** The XML documents in the ZIP file that an XLSX or ODS workbook is. */
export class WorkbookParts {
  private readonly parts: Map<string, Uint8Array>;

  constructor(
    bytes: Uint8Array,
    readonly fileName: string,
  ) {
    const limit = describeLimits.workbookBytes;
    let unpacked = 0;
    const filter = ({ name, originalSize }: { name: string; originalSize: number }): boolean => {
      const isWanted = /\.(xml|rels)$|^mimetype$/i.test(name);
      if (isWanted) unpacked += originalSize;
      if (unpacked <= limit) return isWanted;
      const message = phrase("{file} unpacks to more than {limit} bytes.", { file: fileName, limit });
      throw new Failure("limit", message, "Save the sheet alone, or as CSV.");
    };
    try {
      const entries = Object.entries(unzipSync(bytes, { filter }));
      this.parts = new Map(entries.map(([name, part]) => [name.replaceAll("\\", "/").toLowerCase(), part]));
    } catch (error) {
      throw error instanceof Failure ? error : this.damaged(error instanceof Error ? error.message : String(error));
    }
  }

  has(path: string): boolean {
    return this.parts.has(path.toLowerCase());
  }

  text(path: string): string {
    const part = this.parts.get(path.toLowerCase());
    if (!part) throw this.damaged(phrase("{part} is missing", { part: path }));
    return decodeXml(part, this.fileName);
  }

  /** A worksheet is too large to be held as a tree. */
  visit(path: string, visitor: XmlVisitor): void {
    const parser = new SaxesParser();
    const above: string[] = [];
    parser.on("error", (error) => {
      throw this.damaged(`${path} ${error.message}`);
    });
    parser.on("opentag", (tag) => {
      if (above.length > generalLimits.xmlDepth) parser.fail("nested too deep");
      const attributes: Record<string, string> = Object.create(null);
      for (const name in tag.attributes) attributes[localName(name)] = tag.attributes[name];
      visitor.open?.(localName(tag.name), attributes, above);
      above.push(localName(tag.name));
    });
    parser.on("closetag", (tag) => {
      above.pop();
      visitor.close?.(localName(tag.name), above);
    });
    parser.on("text", (text) => visitor.text?.(text, above));
    parser.on("cdata", (text) => visitor.text?.(text, above));
    parser.write(this.text(path).trimStart()).close();
  }

  damaged(cause: Message | string): Failure {
    const message = phrase("{file} cannot be read as a workbook ({cause}).", {
      file: this.fileName,
      cause: typeof cause === "string" ? cause.slice(0, 200) : cause,
    });
    return new Failure("damaged", message, "Open it in a spreadsheet and save it as XLSX or CSV.");
  }
}
