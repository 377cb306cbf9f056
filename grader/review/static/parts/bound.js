// What the spot check has shown so far.

import { h } from "../lib/dom.js";
import { number, percent, t } from "../lib/words.js";

export function boundShare({ most_errors: most, population }) {
  return percent(Math.ceil((1000 * most) / population) / 1000, 1); // never rounded in its favour
}

export function boundText(sample) {
  const { checked, errors, population, confidence } = sample;
  const fillings = {
    share: boundShare(sample),
    most: number(sample.most_errors),
    population: number(population),
    confidence: percent(confidence),
  };
  return h(
    "div.bound",
    h("p.figure", `≤ ${fillings.share}`),
    h(
      "p",
      h("b", t("spot.result", { checked: number(checked), errors })),
      t("spot.bound", fillings),
    ),
  );
}
