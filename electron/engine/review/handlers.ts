import type { Handlers } from "../../../shared/contract/call";
import type { reviewCalls } from "../../../shared/contract/review";
import { loadTranslation } from "../../../shared/i18n/catalogue";
import { quantities } from "../../../shared/i18n/quantities";
import { reportHtml } from "../../../shared/sip/report/report";
import { writeFileAtomically } from "../io/atomic-write";
import { previewsOf } from "../preview/preview-of";

export const handlers: Handlers<typeof reviewCalls> = {
  async report({ deposit, language, path }, job) {
    const { text: t, particular } = await loadTranslation(language);
    const voice = { language, t, particular, spell: quantities(language) };
    const html = reportHtml(deposit, {
      created: new Date().toISOString(),
      previews: await previewsOf(deposit.files, job),
      voice,
    });
    if (path) await writeFileAtomically(path, html);
    return html;
  },
};
