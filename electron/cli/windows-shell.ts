// cmd and PowerShell leave wildcards to the program, and read \" as a quotation mark that belongs to the argument.
import type { Command } from "commander";
import { Failure, toFailureData } from "../../shared/io";
import { expandWildcards } from "./wildcards";

/** The names that the commands' usage gives to paths. Other arguments are text, which may hold any sign. */
const pathName =
  /^(file|file\.png|folder|file\|folder|dir|path|inputs|package|snapshot|source|original|derivative|fixed|moving)$/;

const quoteAdvice =
  'Windows reads \\" as a quotation mark, so leave out the backslash at the end of a quoted path: "My survey", not "My survey\\".';

/** Call it before the commands are added, so that they inherit it. `typed` are the arguments as they arrived. */
export function standInForShell(program: Command, typed: string[]): void {
  // The mark swallows the flags behind it, and the parser then misses them before any path is looked at.
  const unpaired = typed.find((argument) => argument.split('"').length % 2 === 0);
  if (unpaired !== undefined) {
    const hint = `This was read as one argument, with a quotation mark in it: ${unpaired}\n${quoteAdvice}\n`;
    program.configureOutput({
      outputError: (text, write) => write(text.includes(quoteAdvice) ? text : text + hint),
    });
  }
  program.hook("preAction", (_, command) => {
    try {
      preparePaths(command);
    } catch (error) {
      const { message, advice } = toFailureData(error);
      command.error(`datestone: ${message}\n${advice}`);
    }
  });
}

function preparePaths(command: Command): void {
  const values = command.optsWithGlobals<Record<string, string | string[] | undefined>>();
  for (const option of [...command.options, ...(command.parent?.options ?? [])]) {
    if (pathName.test(/<(.+)>/.exec(option.flags)?.[1] ?? ""))
      [values[option.attributeName()] ?? []].flat().forEach(requireNoQuote);
  }
  for (const [index, argument] of command.registeredArguments.entries()) {
    if (!pathName.test(argument.name())) continue;
    const given: string[] = [command.processedArgs[index] ?? []].flat();
    if (given.some((each) => /^https?:\/\//i.test(each))) continue;
    given.forEach(requireNoQuote);
    const paths = given.flatMap(expandWildcards);
    if (!argument.variadic && paths.length > 1)
      throw new Failure("invalid", `${given[0]} fits ${paths.length} names, but only one can stand here.`, "Name one.");
    command.processedArgs[index] = argument.variadic ? paths : paths[0];
  }
}

function requireNoQuote(given: string): void {
  if (given.includes('"')) throw new Failure("invalid", `No path can hold a quotation mark: ${given}`, quoteAdvice);
}
