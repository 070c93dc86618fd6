// Brings a lesson or an exercise page to life. The page is readable before this runs.
import { all } from "./dom.js";
import { highlightWithin } from "./highlight.js";
import { framePictures } from "./pictures.js";
import "./print.js";
import { setUpQuestion } from "./question.js";
import { post } from "./server.js";
import { offerAnotherVariant } from "./variant.js";
import { setUpWorkbench } from "./workbench.js";

all(document, "form.workbench", HTMLFormElement).forEach(setUpWorkbench);
all(document, "form.question", HTMLFormElement).forEach(setUpQuestion);
all(document, "[data-another-variant]", HTMLButtonElement).forEach(offerAnotherVariant);
highlightWithin(document);
framePictures();

for (const lesson of all(document, "[data-lesson]", HTMLElement)) {
  post("bookmark", new URLSearchParams({ lesson: lesson.dataset.lesson ?? "" }));
}
