import TextField from "@mui/material/TextField";
import Typography from "@mui/material/Typography";
import { useDeferredValue, useMemo, useState, type ReactElement } from "react";
import { originText, type Deposit, type DescribedValue } from "../../shared/deposit";
import { readValue, retypedValue, setAssetValues, setObjectValues } from "../../shared/describe";
import { valueInWords } from "../../shared/metadata";
import { valuesUnderReview, type ValueUnderReview } from "../../shared/review";
import { currentTranslator, t, tm } from "../i18n";
import { matcher } from "../i18n/texts";
import { Choose } from "../ui/Choose";
import { EmptyState } from "../ui/EmptyState";
import { Facts } from "../ui/Facts";
import { SearchField } from "../ui/SearchField";
import { TwoLines } from "../ui/TwoLines";
import type { Choice } from "./DecisionForm";
import { Desk, oneAtATime, StateChip } from "./Desk";
import { decide, type Ruling } from "./decide";

type Item = ValueUnderReview;

const views = {
  extracted: ({ value, decisions }) => value.origin.kind === "extracted" || decisions.length > 0,
  unconfirmed: ({ decisions }) => decisions.length === 0,
  all: () => true,
} satisfies Record<string, (item: Item) => boolean>;

const ownerOf = ({ file }: Item): string => file?.path ?? t("The building");

export function ValuesDesk({ deposit }: { deposit: Deposit }): ReactElement {
  const all = useMemo(() => valuesUnderReview(deposit), [deposit]);
  const paths = useMemo(() => new Map(deposit.files.map(({ id, path }) => [id, path])), [deposit.files]);
  const [view, setView] = useState<keyof typeof views>("extracted");
  const [search, setSearch] = useState("");
  const [draft, setDraft] = useState<{ key: string; text: string } | null>(null);
  const sought = useDeferredValue(search);
  const items = useMemo(() => {
    const matches = matcher(sought);
    return all
      .filter(views[view])
      .filter((item) => !sought || matches(`${ownerOf(item)} ${t(item.element.label)} ${item.value.text}`));
  }, [all, view, sought]);

  const origin = ({ value }: Item): string => originText(value.origin, (id) => paths.get(id), currentTranslator());
  const textOf = ({ key, value }: Item): string => (draft?.key === key ? draft.text : value.text);
  return (
    <Desk
      label={t("Values")}
      items={items}
      filters={
        <>
          <SearchField label={t("Find")} value={search} onChange={setSearch} />
          <Choose
            label={t("Show")}
            width={260}
            value={view}
            onChange={setView}
            options={{
              extracted: t("Extracted from the files"),
              unconfirmed: t("Not confirmed yet"),
              all: t("All values"),
            }}
          />
        </>
      }
      empty={<EmptyState title={t("No value matches")} />}
      row={(item) => (
        <>
          <TwoLines width={220} first={t(item.element.label)} second={ownerOf(item)} />
          <TwoLines strong first={tm(valueInWords(item.element, item.value.text))} second={origin(item)} />
          <StateChip
            color="success"
            label={
              item.decisions.length > 0 &&
              (item.decisions.some(({ kind }) => kind === "correct-value") ? t("Corrected") : t("Confirmed"))
            }
          />
        </>
      )}
      details={oneAtATime((item: Item) => {
        const { problem } = readValue(item.element, textOf(item));
        return (
          <>
            <Typography variant="h2">{t(item.element.label)}</Typography>
            <Facts
              facts={[
                [t("Belongs to"), ownerOf(item)],
                [t("Origin"), origin(item)],
                [t("Authority"), item.value.uri],
              ]}
            />
            <TextField
              label={t("Value")}
              multiline={item.element.input === "prose"}
              maxRows={6}
              value={textOf(item)}
              onChange={({ target }) => setDraft({ key: item.key, text: target.value })}
              error={Boolean(problem)}
              helperText={problem ? tm(problem) : t("To correct it, change it here.")}
              sx={{ mt: 1 }}
            />
          </>
        );
      })}
      choices={(selected) =>
        selected.length === 1 && textOf(selected[0]) !== selected[0].value.text
          ? [correction(selected[0], textOf(selected[0]), () => setDraft(null))]
          : [confirmation(selected)]
      }
    />
  );
}

function confirmation(selected: Item[]): Choice {
  const rulings = selected.map(({ file, element, value }): Ruling => [
    file,
    { kind: "confirm-value", element: element.key, value: value.text },
  ]);
  return { label: t("Confirm"), needsNote: false, make: (note) => decide(rulings, note) };
}

/** Emptying a value takes it out. */
function correction({ file, element, index, value }: Item, written: string, done: () => void): Choice | false {
  const { text } = written.trim() ? readValue(element, written) : { text: "" };
  if (text === undefined) return false;
  const replace = (values: DescribedValue[]): DescribedValue[] =>
    values.flatMap((old, i): DescribedValue[] =>
      i !== index ? [old] : text ? [retypedValue(element, undefined, text)] : [],
    );
  const change = (deposit: Deposit): Deposit =>
    file
      ? setObjectValues(deposit, element, ({ id, description }) =>
          id === file.id ? replace(description[element.name]) : undefined,
        )
      : setAssetValues(deposit, element, replace(deposit.asset[element.name]));
  const make = (note: string): void => {
    decide([[file, { kind: "correct-value", element: element.key, value: text, previous: value.text }]], note, change);
    done();
  };
  return { label: t("Save correction"), needsNote: false, make };
}
