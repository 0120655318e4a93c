import type { Handlers, reviewCalls } from "../../../shared/contract";
import { outgoingDeposit } from "../../../shared/deposit";
import { loadTranslator } from "../../../shared/i18n";
import { reportHtml } from "../../../shared/sip";
import { writeFileAtomically } from "../io";
import { previewsOf } from "../preview";

export const handlers: Handlers<typeof reviewCalls> = {
  async report({ deposit, language, path }, job) {
    const html = reportHtml(outgoingDeposit(deposit), {
      created: new Date().toISOString(),
      previews: await previewsOf(deposit.files, job),
      translator: await loadTranslator(language),
    });
    if (path) await writeFileAtomically(path, html);
    return html;
  },
};
