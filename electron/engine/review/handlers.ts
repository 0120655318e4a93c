import type { Handlers } from "../../../shared/contract/call";
import type { reviewCalls } from "../../../shared/contract/review";
import { outgoingDeposit } from "../../../shared/deposit/outgoing";
import { loadTranslator } from "../../../shared/i18n/translator";
import { reportHtml } from "../../../shared/sip/report/report";
import { writeFileAtomically } from "../io/atomic-write";
import { previewsOf } from "../preview/preview-of";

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
