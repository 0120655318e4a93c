import Box from "@mui/material/Box";
import Button from "@mui/material/Button";
import { useState, type ReactElement } from "react";
import { isStandIn, type DepositFile, type DescribedValue } from "../../../shared/deposit";
import { readValue } from "../../../shared/describe";
import { excerpt } from "../../../shared/io";
import type { BuildmElement, PlainValue } from "../../../shared/metadata";
import { t, tn } from "../../i18n";
import { changeAndFocus, fieldId, Note } from "../fields/FieldFrame";
import { ValueInput } from "../fields/ValueInput";
import { noteOn, shownText } from "../fields/note-text";

interface MixedValuesProps {
  element: BuildmElement;
  files: DepositFile[];
  /** Those without a value, or with one that only stands in. */
  empty: DepositFile[];
  onSet(targets: DepositFile[], value: DescribedValue): void;
  onAdd(value: DescribedValue): void;
}

const examplesShown = 3;

function examplesIn(files: DepositFile[], element: BuildmElement): string {
  const texts = new Set<string>();
  for (const { description } of files) {
    for (const value of description[element.name] ?? []) if (!isStandIn(value)) texts.add(value.text);
    if (texts.size > examplesShown) break;
  }
  const examples = [...texts].slice(0, examplesShown).map((text) => excerpt(shownText(element, text)));
  return examples.join("; ") + (texts.size > examplesShown ? "; …" : "");
}

/** For files that differ in an element. Nothing of theirs is replaced except by the button that says so. */
export function MixedValues({ element, files, empty, onSet, onAdd }: MixedValuesProps): ReactElement {
  const [draft, setDraft] = useState<PlainValue>({ text: "" });
  const id = fieldId(element.key);
  const text = draft.text.trim() && readValue(element, draft.text).text;
  const { note, error } = noteOn(element, undefined, draft.text);

  function apply(action: (value: DescribedValue) => void): void {
    if (!text) return;
    changeAndFocus(element.key, () => {
      action({ ...draft, text, origin: { kind: "typed" } });
      setDraft({ text: "" });
    });
  }
  const fillEmpty = (): void => apply((value) => onSet(empty, value));
  const examples = examplesIn(files, element);
  const standingIn = empty.filter(({ description }) => description[element.name]).length;
  const lacking = empty.length - standingIn;
  const found = [
    examples && t("Now: {values}", { values: examples }),
    lacking > 0 && tn(lacking, "{count} file has none", "{count} files have none"),
    standingIn > 0 &&
      tn(
        standingIn,
        "{count} file gives no date, so its time of last change stands in",
        "{count} files give no date, so their times of last change stand in",
      ),
  ];
  return (
    <div>
      <ValueInput
        {...{ element, id, error }}
        text={draft.text}
        typing
        placeholder={t("The files differ")}
        onType={(typed) => setDraft({ text: typed })}
        onChoose={({ text: chosen, uri }) => setDraft({ text: shownText(element, chosen), ...(uri ? { uri } : {}) })}
        onEnter={() => empty.length > 0 && fillEmpty()}
      />
      <Note id={`${id}-note`} error={error}>
        {draft.text ? note : found.filter(Boolean).join(" · ")}
      </Note>
      {text && (
        <Box sx={{ display: "flex", flexWrap: "wrap", gap: 1, mt: 0.5 }}>
          {empty.length > 0 && (
            <Button size="small" variant="contained" onClick={fillEmpty}>
              {tn(empty.length, "Fill the {count} empty one", "Fill the {count} empty ones")}
            </Button>
          )}
          {element.repeatable && (
            <Button size="small" variant="outlined" onClick={() => apply(onAdd)}>
              {t("Add to all")}
            </Button>
          )}
          <Button size="small" variant="outlined" onClick={() => apply((value) => onSet(files, value))}>
            {t("Replace in all")}
          </Button>
        </Box>
      )}
    </div>
  );
}
