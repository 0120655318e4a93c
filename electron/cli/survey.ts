import { Option, type Command } from "commander";
import { english } from "../../shared/i18n";
import {
  answerLabels,
  headline,
  overallAnswer,
  questions,
  stationLabel,
  type SurveyVerdict,
} from "../../shared/survey";
import type { Run } from "./command";
import { checkedOptions } from "./options";

export function register(program: Command, run: Run): void {
  program
    .command("survey")
    .description("say whether a day's scans are whole and registered, and cover the building; exits with 1 on any no")
    .argument("<file|folder...>")
    .addOption(new Option("--format <format>", "what to print").choices(["text", "json"]).default("text"))
    .option("--plan <file.png>", "save a plan of each storey, with the stations and the places to look at")
    .action(
      run(async (terminal, paths: string[], options: unknown) => {
        const { format, plan } = checkedOptions("survey", options);
        const { survey } = await import("../engine/survey/survey");
        const verdict = await survey(paths, plan, terminal);
        terminal.print(format === "json" ? JSON.stringify(verdict) : asText(verdict));
        return overallAnswer(verdict) === "no" ? 1 : 0;
      }),
    );
}

function asText(verdict: SurveyVerdict): string {
  const indent = " ".repeat(12);
  const answers = questions.flatMap((question) => [
    "",
    question.padEnd(indent.length) + english(answerLabels[verdict[question]]).toLowerCase(),
    ...verdict.reasons[question].flatMap(({ message, advice }, i, all) => {
      // Advice that holds for several reasons in a row follows the last of them.
      return advice && advice !== all[i + 1]?.advice ? [indent + message, `${indent}→ ${advice}`] : [indent + message];
    }),
  ]);
  const at = (position: number[]): string => `at ${position.map((metres) => metres.toFixed(1)).join(", ")}`;
  const stations = verdict.stations.map((station) => {
    return `${english(stationLabel(station, verdict.stations))} ${station.position ? at(station.position) : ""}`.trimEnd();
  });
  const places = verdict.places.map(({ number, position }) => `P${number} ${at(position)}`);
  return [english(headline(verdict)), ...answers, "", ...stations, ...places].join("\n").trimEnd();
}
