// Doubtful readings, step by step across the class.

import { toast } from "../lib/overlays.js";
import { t } from "../lib/words.js";
import { Queue } from "../parts/queue.js";
import { UNCLEAR, readingForm } from "../parts/reading-form.js";

export function show(screen) {
  const queue = new Queue(screen, "readings", (lot) =>
    readingForm(lot, async (text) => {
      const reply = await queue.settle(lot, "/api/transcribe", { answer: lot.seen, text });
      if (reply?.by_hand)
        toast(t(text === UNCLEAR ? "reading.unclear_noted" : "reading.by_hand", { text }));
    }),
  );
  return queue.restart();
}
