// The screens that this person may open, in the order of the work.

import { session } from "../lib/session.js";

export function menuEntries() {
  const { to_do: toDo, examiner, own_paper: ownPaper } = session.status;
  if (session.inspection) return [{ name: "students" }];
  const groups = [
    ["home"],
    ["pages", "readings", "marking"],
    ["students", "spot-check", "log"],
    examiner ? [...(ownPaper ? ["boxes"] : []), "tuning", "sign-off"] : [],
  ];
  return groups.flatMap((names) =>
    names.map((name, index) => ({ name, left: toDo[name], opensGroup: index === 0 })),
  );
}
