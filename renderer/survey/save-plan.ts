import { drawPicture, pictureSize, planColours, type Survey } from "../../shared/survey";
import { callEngine } from "../engine/client";
import { callShell } from "../engine/shell";
import { currentTranslator, t } from "../i18n";
import { notify } from "../stores/notices";
import { painterOn } from "./canvas-painter";

const zoom = 2;

/** Always on white, since it may be printed. */
export async function savePlan({ verdict, plan }: Survey): Promise<void> {
  const filters = [{ name: "PNG", extensions: ["png"] }];
  const path = await callShell("chooseSave", { title: t("Save the plan"), defaultName: "plan.png", filters });
  if (!path) return;
  const canvas = document.createElement("canvas");
  const painter = painterOn(canvas, pictureSize(plan), zoom);
  drawPicture({ painter, colours: planColours.light, translator: currentTranslator() }, verdict, plan);
  const picture = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve, "image/png"));
  if (!picture) throw new Error("The plan could not be made into a picture.");
  await callEngine("survey", "savePlan", { png: new Uint8Array(await picture.arrayBuffer()), path });
  notify("success", t("Saved as {path}.", { path }));
}
