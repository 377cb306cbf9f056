// The examiner releases the results, and writes the reports.

import { get, post } from "../lib/api.js";
import { fill, h } from "../lib/dom.js";
import { confirmThen, toast } from "../lib/overlays.js";
import { address, session, whileBusy } from "../lib/session.js";
import { moment, nameAndNumber, number, t } from "../lib/words.js";
import { boundShare } from "../parts/bound.js";
import { gradePlot } from "../parts/plots.js";

export async function show(screen) {
  let written = null;

  async function writeReports() {
    if (session.job) return;
    written = await whileBusy(t("sign.writing"), () => post("/api/reports"));
    await screen.reload();
  }

  function draw(results) {
    const { digest, released, release, totals } = results;
    const open = Object.values(results.to_do).reduce((a, b) => a + b) || results.pending;
    const signNow = () => {
      written = null;
      return screen.settle("/api/release", { digest, despite_open: open > 0 });
    };
    const sure = t("sign.sure", { count: results.students });
    const sign = () =>
      open
        ? confirmThen(
            sure,
            h("p.hint", t("sign.despite", { count: open })),
            "sign.anyway",
            signNow,
            true,
          )
        : confirmThen(sure, h("p", t("sign.effect")), "sign.release", signNow);
    const takeBack = async () => {
      await screen.settle("/api/withdraw", { decision: release.id });
      toast(t("sign.taken_back"));
    };
    const [label, run] = released ? ["sign.write", writeReports] : ["sign.release", sign];
    const state = released ? "released" : release ? "overtaken" : "provisional";
    const signed = release && { who: release.who, when: moment(release.when) };
    const summary = { ...totals, mean: number(totals.mean ?? 0, 1), possible: results.possible };
    fill(
      screen.root,
      h(
        "section.panel",
        h("h1", t(`sign.title.${state}`)),
        h("p", t(`sign.about.${state}`, signed ?? {})),
        h("ul.checks", checks(results)),
        results.students > 0 && h("button.primary", { onclick: run }, t(label)),
        written && [
          h("p.written", t("sign.written", written), " ", h("code", written.folder)),
          h(
            "ul.notices",
            written.notices.map((notice) => h("li", notice)),
          ),
        ],
        results.has_overview &&
          h("a", { href: "/overview.html", target: "_blank" }, t("sign.overview")),
      ),
      h(
        "section.panel",
        h("h1", t("sign.results")),
        h(
          "p",
          t(totals.students ? "sign.mean" : "sign.no_totals", summary),
          totals.students > 0 && totals.passed !== null && ` ${t("sign.passed", totals)}`,
        ),
        gradePlot(totals),
        results.absent.length > 0 &&
          h(
            "details",
            h("summary", t("sign.absent", { count: results.absent.length })),
            h("p.quiet", results.absent.map(nameAndNumber).join(", ")),
          ),
      ),
    );
    screen.bind([
      results.students > 0 && { key: "Enter", label, primary: true, run },
      released && { key: "w", label: "sign.take_back", run: takeBack },
      !released && results.students > 0 && { key: "r", label: "sign.draft", run: writeReports },
    ]);
  }

  screen.reload = async () => draw(await get("/api/sign-off"));
  await screen.reload();
}

function checks({ to_do: toDo, spot_check: sample, near_pass: near }) {
  const line = (look, screen, text) =>
    h(
      "li",
      h(`span.sign.${look}`, { full: "✓", lost: "!", blank: "–" }[look]),
      h("a", { href: address(screen) }, text),
    );
  const spot = sample.checked
    ? line(
        sample.errors || !sample.complete ? "blank" : "full",
        "spot-check",
        t("sign.spot", { checked: sample.checked, share: boundShare(sample) }),
      )
    : line("blank", "spot-check", t("sign.no_spot"));
  return [
    Object.entries(toDo).map(([screen, count]) =>
      line(
        count ? "lost" : "full",
        screen,
        t(`sign.${count ? "open" : "done"}.${screen}`, { count }),
      ),
    ),
    sample.population > 0 && spot,
    near > 0 && line("blank", "spot-check", t("sign.near", { count: near })),
  ];
}
