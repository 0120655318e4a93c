// The page that a curator sends back to the depositor.
import type { Deposit } from "../../deposit";
import type { Surroundings } from "../../describe";
import { englishTranslator, phrase, plural, type Message, type Translator } from "../../i18n";
import { positionField, verdictOn, type Need } from "../../review";
import { markup, type Html } from "./html";
import { page } from "./page";

/** What fits on a sheet of A4, in lines of its text, with a margin for wider type. */
const sheet = { lines: 38, lineLength: 95, linesForAnswer: 2 };
const longestDetail = 260;

const fieldQuestions: Record<string, Message | undefined> = {
  "asset.name": phrase("What is the building called?"),
  [positionField.key]: phrase("Where does the building stand? An address or a link to a map will do."),
  "object.creator": phrase("Who made these files?"),
  "object.dateCreated": phrase("When were these files made? The year will do."),
};

/** Faults of the checks or of the archive's own rules, which a depositor can do nothing about. */
const ownFaults = new Set(["engine-stopped", "ids-not-applied", "ids-unusable", "reader-failed"]);

/** Null for what the curator settles alone. */
function questionOn(need: Need): Message | null {
  const files = need.fileIds.length;
  const sendAgain = plural(files, "Can you send this file again?", "Can you send these files again?");
  if (need.kind === "obstacle") return need.obstacle.kind === "missing-source" ? sendAgain : null;
  if (need.kind === "field") {
    const label = { text: need.field.label };
    return fieldQuestions[need.field.key] ?? phrase("What should the archive record as “{label}”?", { label });
  }
  if (ownFaults.has(need.group.lead.code)) return null;
  if (need.group.lead.code === "needless-files") return phrase("May these files be left out?");
  if (need.group.members.every(({ file }) => file?.inspection?.status === "damaged")) return sendAgain;
  return need.blocks
    ? phrase("Can you put this right, or tell us why it must stay?")
    : phrase("Is this as you meant it?");
}

/** The question, its reasons, and what curators have noted on its findings. */
function linesOf(need: Need, question: Message, { tm }: Translator): string[] {
  const findings = need.kind === "findings" ? need.group.members : need.kind === "field" ? need.doubts : [];
  const comments = findings.flatMap(({ decisions }) => decisions.filter(({ kind }) => kind === "comment"));
  const notes = new Set(comments.map(({ agent, note }) => `${agent.name}: ${note.replace(/\s+/g, " ")}`));
  const reasons = [tm(need.title), ...need.details.map(tm), ...[...notes].slice(-2)];
  return [
    tm(question),
    ...reasons.map((text) => (text.length > longestDetail ? `${text.slice(0, longestDetail)}…` : text)),
  ];
}

export interface QuestionsOptions {
  created: string;
  surroundings: Surroundings;
  translator?: Translator;
}

export function questionsHtml(deposit: Deposit, options: QuestionsOptions): string {
  const { created, surroundings, translator = englishTranslator } = options;
  const { t, tm } = translator;
  const all = verdictOn(deposit, surroundings).needs.flatMap((need) => {
    const question = questionOn(need);
    return question ? [linesOf(need, question, translator)] : [];
  });
  const height = (lines: string[]): number =>
    lines.reduce((sum, { length }) => sum + Math.ceil(length / sheet.lineLength), sheet.linesForAnswer);
  let room = sheet.lines;
  const shown = all.filter((lines) => (room -= height(lines)) >= 0);
  const left = all.length - shown.length;

  const item = ([question, ...reasons]: string[]): Html =>
    markup`<li><b>${question}</b>${reasons.map((reason) => markup`<br>${reason}`)}</li>`;
  const more = plural(
    left,
    "{count} more question does not fit on this page. The deposit report has it.",
    "{count} more questions do not fit on this page. The deposit report has them.",
  );
  const name = (deposit.asset.name?.[0]?.text ?? t("Unnamed building")).slice(0, 100);
  const body = markup`<header><div><p class="kind">${t("Questions for the depositor")}</p><h1>${name}</h1>
    ${[deposit.submitter?.name, created.slice(0, 10)].filter(Boolean).join(" · ")}</div></header><main>
    ${all.length > 0 ? markup`<ol class="questions">${shown.map(item)}</ol>` : markup`<p>${t("There are no questions.")}</p>`}
    ${left > 0 && markup`<p>${tm(more)}</p>`}</main>`;
  return page(name, body, translator);
}
