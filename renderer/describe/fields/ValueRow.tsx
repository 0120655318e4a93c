import Add from "@mui/icons-material/Add";
import AddLink from "@mui/icons-material/AddLink";
import Close from "@mui/icons-material/Close";
import Link from "@mui/icons-material/Link";
import Box from "@mui/material/Box";
import { useState, type ReactElement } from "react";
import type { DescribedValue } from "../../../shared/deposit";
import { readValue, retypedValue } from "../../../shared/describe";
import type { BuildmElement } from "../../../shared/metadata";
import { t } from "../../i18n";
import { ToolButton } from "../../ui/ToolButton";
import { AuthorityInput } from "./AuthorityInput";
import { Note } from "./FieldFrame";
import { ValueInput } from "./ValueInput";
import { noteOn, shownText } from "./note-text";

export interface Editing {
  /** Store each keystroke. Otherwise the value is stored on Enter and on leaving the box. */
  live: boolean;
  /** Gets first refusal of a finished text, such as a pair of coordinates. True if it has dealt with it. */
  intercept?(text: string): boolean;
}

interface ValueRowProps extends Editing {
  element: BuildmElement;
  id: string;
  index: number;
  value: DescribedValue | undefined;
  required: boolean;
  /** Null removes the value. Changes with the same `session` are undone together. */
  onChange(value: DescribedValue | null, session?: number): void;
  /** Set on the last row of a repeatable field. */
  onAdd?(): void;
  onRemove?(): void;
}

let lastSession = 0;

export function ValueRow({
  element,
  id,
  index,
  value,
  required,
  live,
  intercept,
  onChange,
  onAdd,
  onRemove,
}: ValueRowProps): ReactElement {
  const [draft, setDraft] = useState<{ text: string; session: number; before: DescribedValue | undefined } | null>(
    null,
  );
  const [linking, setLinking] = useState(false);
  const label = t(element.label);

  function store({ text: written, session, before }: NonNullable<typeof draft>): void {
    // What cannot be read is kept as typed: nothing is lost, and the strip leads back to it.
    const { text = written.trim(), edtf } = readValue(element, written);
    if (text !== (value?.text ?? "") || edtf !== value?.edtf)
      onChange(text ? retypedValue(element, before, text) : null, session);
  }
  function onType(text: string, pasted: boolean): void {
    if (pasted && intercept?.(text)) return setDraft(null);
    const typed = { session: ++lastSession, before: value, ...draft, text };
    setDraft(typed);
    if (live && text.trim()) store(typed);
  }
  function finish(): void {
    if (draft && !intercept?.(draft.text)) store(draft);
    setDraft(null);
  }

  const { note, error } = noteOn(element, value, draft?.text);
  return (
    <div>
      <Box sx={{ display: "flex", alignItems: "flex-start", "& > button": { mt: 0.5, ml: 0.25 } }}>
        <ValueInput
          {...{ element, id, error, required, onType }}
          name={index > 0 ? t("{label}, value {number}", { label, number: index + 1 }) : undefined}
          text={draft?.text ?? shownText(element, value?.text ?? "")}
          typing={draft !== null}
          autoFocus={index > 0 && !value}
          onEnter={finish}
          onBlur={finish}
          onChoose={({ text, uri }) => {
            onChange({ text, ...(uri ? { uri } : {}), origin: { kind: "typed" } }, draft?.session);
            setDraft(null);
          }}
        />
        {value && element.authority && (
          <ToolButton
            label={t("Link “{value}” to an authority record", { value: value.text.slice(0, 60) })}
            icon={value.uri ? <Link fontSize="small" color="primary" /> : <AddLink fontSize="small" />}
            active={linking}
            onClick={() => setLinking(!linking)}
          />
        )}
        {onRemove && (
          <ToolButton
            label={t("Remove value {number} of {label}", { label, number: index + 1 })}
            icon={<Close fontSize="small" />}
            onClick={onRemove}
          />
        )}
        {value && onAdd && (
          <ToolButton label={t("Add another: {label}", { label })} icon={<Add fontSize="small" />} onClick={onAdd} />
        )}
      </Box>
      <Note id={`${id}-note`} error={error}>
        {note}
      </Note>
      {value && linking && (
        <Box sx={{ mt: 1.5 }}>
          <AuthorityInput
            autoFocus
            label={t("Authority record")}
            uri={value.uri}
            onChange={(uri) => onChange({ text: value.text, ...(uri ? { uri } : {}), origin: value.origin })}
          />
        </Box>
      )}
    </div>
  );
}
