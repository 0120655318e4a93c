import { InvalidArgumentError, Option, type Command } from "commander";
import type { NumberRange, Search } from "../../shared/catalogue";
import { isOnEarth } from "../../shared/geo";
import { defaultCatalogue } from "../engine/catalogue";
import type { ExitCode, Run, Terminal } from "./command";

/** What every subcommand is handed first. */
export interface Session {
  terminal: Terminal;
  catalogue: string;
  /** Prints the value as JSON or, by default, the text for people. */
  show(value: unknown, text: () => string): void;
}

type Work<Args extends unknown[]> = (session: Session, ...args: Args) => Promise<ExitCode>;

export function register(program: Command, run: Run): void {
  const group = program
    .command("catalogue")
    .description("keep, search and enrich a catalogue of the buildings that were deposited")
    .option("--catalogue <dir>", "the catalogue's folder", defaultCatalogue())
    .configureHelp({ showGlobalOptions: true });

  /** The work is loaded only when its command runs. */
  const define = <Args extends unknown[]>(command: Command, load: () => Promise<Work<Args>>): void => {
    const work = async (terminal: Terminal, ...args: Args): Promise<ExitCode> => {
      const { catalogue, format } = command.optsWithGlobals<{ catalogue: string; format?: string }>();
      const show: Session["show"] = (value, text) => terminal.print(format === "json" ? JSON.stringify(value) : text());
      return (await load())({ terminal, catalogue, show }, ...args);
    };
    command.action(run(work) as (...args: unknown[]) => Promise<void>);
  };
  const reporting = (usage: string, description: string): Command =>
    group
      .command(usage)
      .description(description)
      .addOption(new Option("--format <format>", "what to print").choices(["text", "json"]).default("text"));
  const packages = (): Promise<typeof import("./catalogue/packages")> => import("./catalogue/packages");
  const buildings = (): Promise<typeof import("./catalogue/buildings")> => import("./catalogue/buildings");
  const datasets = (): Promise<typeof import("./catalogue/datasets")> => import("./catalogue/datasets");

  define(
    reporting("add <package...>", "verify packages (folders, ZIP or tar files) and enter them; a snapshot is restored"),
    async () => (await packages()).addPackages,
  );
  define(
    reporting("search [text...]", "find buildings; without a text or a condition, list them all")
      .option("--place <text>", "in the address or location")
      .option("--near <lat,lon[,metres]>", "within 1000 metres, or the distance given", near)
      .option("--year <range>", "built or rebuilt then: 1926, 1920..1930, 1920.. or ..1930", range)
      .option("--style <text>", "architectural style")
      .option("--file-format <format>", "has a file in that format: E57, IFC, IFC4, PDF or a PUID")
      .option("--storeys <range>", "number of storeys", range)
      .option("--rooms <range>", "number of rooms", range)
      .option("--area <range>", "floor area in square metres", range)
      .option("--limit <count>", "print no more than this many", count),
    async () => (await buildings()).find,
  );
  define(
    reporting("show <identifier>", "print a building's description and timeline").option(
      "--at <date>",
      "as it was at the end of that year, month or day (UTC), such as 2024-05-31",
    ),
    async () => (await buildings()).show,
  );
  define(
    group
      .command("query <sparql>")
      .description("answer a SPARQL query; - reads it from standard input")
      .addOption(
        new Option("--format <format>", "of SELECT and ASK results")
          .choices(["json", "xml", "csv", "tsv"])
          .default("json"),
      ),
    async () => (await import("./catalogue/query")).query,
  );
  define(
    reporting("observe <name> <source>", "take a version of a data set (Turtle, N-Triples, RDF/XML) from a file or URL")
      .option("--concepts", "keep only the concepts, with labels, definitions and hierarchy; for a source of any size")
      .option("--language <tag...>", "keep only the concepts' texts in these languages")
      .option("--under <uri...>", "keep only these concepts and all narrower ones"),
    async () => (await datasets()).takeVersion,
  );
  define(reporting("datasets", "list the observed data sets and their versions"), async () => (await datasets()).list);
  define(
    reporting("changes <name>", "list what a data set's latest version changed, and the buildings that this touches")
      .option("--from <version>", "compare with this version, not the one before", count)
      .option("--to <version>", "end at this version, not the latest", count),
    async () => (await datasets()).changes,
  );
  define(
    group
      .command("rebuild <name>")
      .description("print a version of a data set as N-Triples")
      .argument("[version]", "its number; the latest if left out", count),
    async () => (await datasets()).printVersion,
  );
  define(
    reporting("snapshot", "export the whole catalogue as a BagIt SIP").requiredOption(
      "--out <path>",
      "a new folder, or a file that ends in .zip or .tar",
    ),
    async () => (await packages()).snapshot,
  );
  define(
    reporting("restore <snapshot>", "verify a snapshot and add whatever the catalogue lacks of it"),
    async () => (await packages()).restore,
  );
}

function count(text: string): number {
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  throw new InvalidArgumentError("Give a whole number from 1 up.");
}

function range(text: string): NumberRange {
  const parts = /^(-?\d+(?:\.\d+)?)?(?:(\.\.|-|–)(-?\d+(?:\.\d+)?)?)?$/.exec(text.replace(/\s/g, ""));
  const [from, to] = [parts?.[1], parts?.[2] ? parts[3] : parts?.[1]].map((end) => (end ? Number(end) : undefined));
  if ((from ?? to) !== undefined && (from ?? -Infinity) <= (to ?? Infinity)) return { from, to };
  throw new InvalidArgumentError("Give a number, or a range with the smaller end first: 3, 2..5, 2.. or ..5.");
}

function near(text: string): Search["near"] {
  const [latitude, longitude, metres = 1000, ...more] = text.split(",").map((part) => Number(part.trim() || NaN));
  if (isOnEarth({ latitude, longitude }) && metres >= 0 && more.length === 0) return { latitude, longitude, metres };
  throw new InvalidArgumentError("Give decimal degrees and, if you like, metres: 51.8393,12.2274,500.");
}
