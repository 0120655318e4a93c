import { memo, type ReactElement } from "react";
import type { DescribedValue } from "../../../shared/deposit";
import { addsUp, type Suggestion } from "../../../shared/describe";
import type { BuildmElement } from "../../../shared/metadata";
import { t, tn } from "../../i18n";
import { useDeposit } from "../../stores/deposit";
import { changeBuilding } from "../change";
import { FieldFrame, focusField } from "../fields/FieldFrame";
import { Offers, type Offer } from "../fields/Offers";
import { ValueRows } from "../fields/ValueRows";
import { originInWords } from "../origin-text";
import { takePair } from "./take-place";

const none: DescribedValue[] = [];

interface BuildingFieldProps {
  element: BuildmElement;
  required: boolean;
  suggestions: Map<string, Suggestion[]>;
}

export const BuildingField = memo(function BuildingField({
  element,
  required,
  suggestions,
}: BuildingFieldProps): ReactElement {
  const { name, input, key } = element;
  const values = useDeposit(({ asset }) => asset[name] ?? none);
  const isCoordinate = input === "latitude" || input === "longitude";

  // A position is offered whole, under its second half.
  const answers = input === "latitude" ? [] : (suggestions.get(input === "longitude" ? "latitude" : name) ?? []);
  const unused = answers.filter((answer) => !values.some(({ text }) => text === answer.values.at(-1)?.text));
  const offers = unused.map(({ values: [value, longitude], doubt, isWorthless, fileIds }): Offer => ({
    text: longitude ? `${value.text}, ${longitude.text}` : value.text,
    source: [
      originInWords(value.origin),
      fileIds.length > 1 && tn(fileIds.length - 1, "{count} more file agrees", "{count} more files agree"),
    ]
      .filter(Boolean)
      .join(" · "),
    doubt: doubt && t(doubt),
    isWorthless,
    onUse() {
      const kept = addsUp(element) ? values : [];
      changeBuilding(longitude ? { latitude: [value], longitude: [longitude] } : { [name]: [...kept, value] });
      focusField(key);
    },
  }));
  const disagree = answers.filter(({ doubt, rank }) => !doubt && rank === 0).length > 1;

  return (
    <FieldFrame element={element} missing={required && values.length === 0}>
      <ValueRows
        {...{ element, values, required }}
        live
        intercept={isCoordinate ? takePair : undefined}
        onChange={(changed, mergeKey) => changeBuilding({ [name]: changed }, mergeKey)}
      />
      <Offers
        offers={offers}
        folded={values.length > 0}
        heading={disagree ? t("The files disagree. Choose one, or type your own.") : undefined}
      />
    </FieldFrame>
  );
});
