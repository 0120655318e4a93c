import type { SchemaTable } from "../../shared/ifc/schema/schema-table";

interface Declaration {
  name: string;
  supertype: string | null;
  abstract: boolean;
  members: string[];
}

const lexeme = /\(\*[\s\S]*?\*\)|--[^\n]*|'[^']*'|\w+|\S/g;
const clauses = ["DERIVE", "INVERSE", "UNIQUE", "WHERE", "END_ENTITY"];
const aggregates = ["LIST", "SET", "BAG", "ARRAY"];

class Words {
  readonly #words: string[];
  #at = 0;

  constructor(text: string) {
    this.#words = (text.match(lexeme) ?? []).filter((word) => !word.startsWith("(*") && !word.startsWith("--"));
  }

  peek(): string {
    if (this.#at === this.#words.length) throw new Error("The schema ends before END_SCHEMA.");
    return this.#words[this.#at];
  }

  next(): string {
    const word = this.peek();
    this.#at++;
    return word;
  }

  accept(word: string): boolean {
    return this.peek() === word && Boolean(this.next());
  }

  expect(...words: string[]): void {
    for (const word of words) {
      if (this.accept(word)) continue;
      throw new Error(`Expected ${word} in: ${this.#words.slice(Math.max(0, this.#at - 8), this.#at + 4).join(" ")}`);
    }
  }

  /** Takes the words before `last`, and drops `last`. */
  until(last: string): string[] {
    const words: string[] = [];
    while (!this.accept(last)) words.push(this.next());
    return words;
  }
}

/**
 * Compiles the structural facts of an EXPRESS (ISO 10303-11) long form. Rules, functions and the expressions of derived
 * attributes are dropped. A construct that the table cannot hold, such as a second supertype, is an error.
 */
export function compileExpress(text: string): SchemaTable {
  const words = new Words(text);
  const types: string[] = [];
  const entities: Declaration[] = [];
  words.expect("SCHEMA");
  words.until(";");
  while (!words.accept("END_SCHEMA")) {
    const keyword = words.next();
    if (keyword === "ENTITY") entities.push(readEntity(words));
    else if (keyword === "TYPE") types.push(readTypeDeclaration(words));
    else if (["FUNCTION", "RULE", "PROCEDURE", "CONSTANT"].includes(keyword)) words.until(`END_${keyword}`);
    else throw new Error(`${keyword} does not begin a declaration.`);
    words.expect(";");
  }
  const lines = inTreeOrder(entities, null);
  if (lines.length !== entities.length) throw new Error("An entity's supertype is not declared.");
  return { types, entities: lines };
}

function inTreeOrder(entities: Declaration[], parent: string | null): string[] {
  return entities
    .filter(({ supertype }) => supertype === parent)
    .flatMap(({ name, abstract, members }) => [
      [name, parent ?? "-", abstract ? "A" : "C", ...members].join(" "),
      ...inTreeOrder(entities, name),
    ]);
}

function readTypeDeclaration(words: Words): string {
  const name = words.next();
  words.expect("=");
  const type = readType(words);
  words.until("END_TYPE");
  return `${name} ${type}`;
}

function readType(words: Words): string {
  const word = words.next();
  if (word === "ENUMERATION" || word === "SELECT") {
    words.accept("OF");
    words.expect("(");
    const items = words.until(")").join("");
    return word === "SELECT" ? `SELECT(${items})` : `ENUM(${items.toUpperCase()})`;
  }
  if (aggregates.includes(word)) {
    let [min, max] = readBounds(words);
    // The bounds of an array are those of its index, not of its size.
    if (word === "ARRAY") min = max = String(Number(max) - Number(min) + 1);
    words.expect("OF");
    const distinct = words.accept("UNIQUE") || word === "SET";
    return `[${min}:${max}]${distinct ? "!" : ""}${readType(words)}`;
  }
  if (!words.accept("(")) return word;
  const width = words.until(")").join("");
  const fixed = words.accept("FIXED");
  return word === "STRING" ? `STRING(${fixed ? "=" : ""}${width})` : word;
}

function readBounds(words: Words): string[] {
  const bounds = words.accept("[") ? words.until("]").join("") : "0:?";
  if (!/^\d+:(\d+|\?)$/.test(bounds)) throw new Error(`The bounds [${bounds}] are not constant.`);
  return bounds.split(":");
}

function readEntity(words: Words): Declaration {
  const name = words.next();
  const head = words.until(";").join(" ");
  const supertype = /SUBTYPE OF \( (.*?) \)/.exec(head)?.[1] ?? null;
  if (supertype?.includes(",")) throw new Error(`${name} has several supertypes.`);
  const members: string[] = [];
  for (let clause = ""; !words.accept("END_ENTITY");) {
    if (clauses.includes(words.peek())) clause = words.next();
    else members.push(...readMember(words, clause));
  }
  return { name, supertype, abstract: head.includes("ABSTRACT"), members };
}

function readMember(words: Words, clause: string): string[] {
  if (clause === "") return readExplicit(words);
  if (clause === "INVERSE") return [readInverse(words)];
  const statement = words.until(";").join("");
  if (clause === "UNIQUE") return [`=${statement.replace(/^\w+:|SELF\\\w+\./g, "")}`];
  const redeclared = clause === "DERIVE" ? /^SELF\\\w+\.(\w+):/.exec(statement) : null;
  return redeclared ? [`*${redeclared[1]}`] : [];
}

function readExplicit(words: Words): string[] {
  const names = words.until(":").join("");
  if (names.includes("\\")) throw new Error(`${names} redeclares an explicit attribute.`);
  const mark = words.accept("OPTIONAL") ? "?" : ":";
  const type = readType(words);
  words.expect(";");
  return names.split(",").map((name) => `${name}${mark}${type}`);
}

function readInverse(words: Words): string {
  const name = words.until(":").join("");
  const many = words.accept("SET") || words.accept("BAG");
  const [min, max] = many ? readBounds(words) : ["1", "1"];
  if (many) words.expect("OF");
  const entity = words.next();
  words.expect("FOR");
  return `<${[name, min, max, entity, words.until(";").join("")].join(",")}`;
}
