import Autocomplete from "@mui/material/Autocomplete";
import TextField, { type TextFieldProps } from "@mui/material/TextField";
import type { KeyboardEvent, ReactElement } from "react";
import type { BuildmElement } from "../../../shared/metadata";
import { useLoad } from "../../engine/use-load";
import { t } from "../../i18n";
import { TwoLines } from "../../ui/TwoLines";
import { choicesFor, fixedChoices, hasChoices, type ValueChoice } from "./choices";

interface ValueInputProps {
  element: BuildmElement;
  id: string;
  /** For all but a field's first input, which its label names. */
  name?: string;
  text: string;
  /** The text is being typed, and is not simply the stored value. */
  typing: boolean;
  error: boolean;
  required?: boolean;
  autoFocus?: boolean;
  placeholder?: string;
  onType(text: string, pasted: boolean): void;
  onChoose(choice: ValueChoice): void;
  onEnter(): void;
  onBlur?(): void;
}

/** The box for one value. Its note has the id `ID-note`. */
export function ValueInput(props: ValueInputProps): ReactElement {
  const { element, id, name, text, error, required, autoFocus, placeholder, onType, onEnter, onBlur } = props;
  const multiline = element.input === "prose" || text.includes("\n");
  const described = {
    "aria-label": name,
    "aria-describedby": `${id}-note`,
    "aria-required": required,
    spellCheck: multiline,
  };
  const common: TextFieldProps = { fullWidth: true, error, autoFocus, placeholder, onBlur };
  if (hasChoices(element)) return <Picker {...props} common={common} described={described} />;
  return (
    <TextField
      {...common}
      id={id}
      value={text}
      multiline={multiline}
      maxRows={multiline ? 12 : undefined}
      onChange={({ target, nativeEvent }) =>
        onType(target.value, (nativeEvent as InputEvent).inputType === "insertFromPaste")
      }
      onKeyDown={({ key, ctrlKey, metaKey }: KeyboardEvent) =>
        key === "Enter" && (!multiline || ctrlKey || metaKey) && onEnter()
      }
      slotProps={{ htmlInput: { ...described, readOnly: element.measured } }}
    />
  );
}

function Picker({
  element,
  id,
  text,
  typing,
  onType,
  onChoose,
  onEnter,
  common,
  described,
}: ValueInputProps & { common: TextFieldProps; described: object }): ReactElement {
  const typed = typing ? text : "";
  const { value: choices = [] } = useLoad(() => choicesFor(element, typed), [element, typed]);
  return (
    <Autocomplete
      id={id}
      freeSolo
      fullWidth
      disableClearable
      forcePopupIcon={fixedChoices(element) !== null}
      openText={t("Show the choices")}
      closeText={t("Hide the choices")}
      options={choices}
      filterOptions={(all) => all}
      getOptionLabel={(choice) => (typeof choice === "string" ? choice : choice.text)}
      getOptionKey={(choice) => (typeof choice === "string" ? choice : (choice.uri ?? choice.text))}
      value=""
      inputValue={text}
      onInputChange={(_, written, reason) => reason === "input" && onType(written, false)}
      onChange={(_, choice) => (typeof choice === "string" ? onEnter() : onChoose(choice))}
      renderOption={({ key, ...option }, { title, detail }) => (
        <li key={key} {...option}>
          <TwoLines first={title} second={detail} />
        </li>
      )}
      renderInput={({ slotProps, ...field }) => (
        <TextField
          {...field}
          {...common}
          slotProps={{ ...slotProps, htmlInput: { ...slotProps.htmlInput, ...described } }}
        />
      )}
    />
  );
}
