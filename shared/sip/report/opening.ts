import type { Translator } from "../../i18n";
import { needsHeadline, needsShown, type Verdict } from "../../review";
import { answerLabels } from "../../survey";
import { markup, type Html } from "./html";

/** Whether the files are whole, and what needs a person: as the window's overview says it. */
export function opening({ wholeness, needs }: Verdict, { t, tm }: Translator): Html {
  const answers = wholeness.map(
    ({ answer, message }) => markup`<li><b class="${answer}">${tm(answerLabels[answer])}:</b> ${tm(message)}</li>`,
  );
  const items = needs.slice(0, needsShown).map(({ title, details, blocks }) => {
    const mark = blocks && markup` · <span class="error">${t("Blocks export")}</span>`;
    return markup`<li><b>${tm(title)}</b>${mark}${details.map((detail) => markup`<br>${tm(detail)}`)}</li>`;
  });
  const others = needs.slice(needsShown).map(({ title }) => tm(title));
  return markup`<section class="verdict"><h2>${t("Are the files whole?")}</h2><ul>${answers}</ul>
    <h2>${tm(needsHeadline(needs))}</h2>${items.length > 0 && markup`<ol>${items}</ol>`}
    ${others.length > 0 && markup`<p>${t("Also: {others}", { others: others.join(" · ") })}</p>`}</section>\n`;
}
