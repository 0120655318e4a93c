import { englishTranslator } from "../../../shared/i18n";
import { encodePng } from "../../../shared/preview";
import { drawPicture, pictureSize, PixelPainter, planColours, type Survey } from "../../../shared/survey";
import { writeFileAtomically } from "../io";

const zoom = 1.5;

export async function savePlan({ verdict, plan }: Survey, path: string): Promise<void> {
  const painter = new PixelPainter(pictureSize(plan), zoom);
  drawPicture({ painter, colours: planColours.light, translator: englishTranslator }, verdict, plan);
  await writeFileAtomically(path, encodePng(painter));
}
