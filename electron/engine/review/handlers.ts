import type { Handlers, reviewCalls } from "../../../shared/contract";
import { outgoingDeposit, type Deposit } from "../../../shared/deposit";
import { placeQuestion } from "../../../shared/describe";
import { loadTranslator, type Language } from "../../../shared/i18n";
import { questionsHtml, reportHtml, type QuestionsOptions } from "../../../shared/sip";
import { surroundingsFor } from "../describe";
import { writeFileAtomically } from "../io";
import { picturesOf } from "../preview";

async function pageOptions({ asset }: Deposit, language: Language): Promise<QuestionsOptions> {
  return {
    created: new Date().toISOString(),
    surroundings: await surroundingsFor(placeQuestion(asset), language),
    translator: await loadTranslator(language),
  };
}

async function saved(html: string, path: string | null): Promise<string> {
  if (path) await writeFileAtomically(path, html);
  return html;
}

export const handlers: Handlers<typeof reviewCalls> = {
  async report({ deposit, language, path }, job) {
    const outgoing = outgoingDeposit(deposit);
    const pictures = await picturesOf(deposit, job);
    return saved(reportHtml(outgoing, { ...(await pageOptions(outgoing, language)), ...pictures }), path);
  },
  async questions({ deposit, language, path }) {
    const outgoing = outgoingDeposit(deposit);
    return saved(questionsHtml(outgoing, await pageOptions(outgoing, language)), path);
  },
};
