// The bilingual transcript, on the page, on paper and as a text file.

import { button, h, put } from "./dom.js";

export function transcript(session) {
  const t = session.words("clinician");
  const { lang } = session.state.people.clinician;
  const body = h("div");
  const clock = (time) => new Date(time).toLocaleTimeString(lang, { hour: "2-digit", minute: "2-digit" });
  const tools = h("div", { class: "actions" }, button({ onclick: () => print() }, t("print")), button({ onclick: save }, t("save")));

  /** What was confirmed, not what was typed, with the clinician's language first. */
  function passages({ role, status, source, back_translation: understood, src, text, tgt }) {
    const both = [[src, status === "exact" ? understood : source], [tgt, text]];
    return role === "clinician" ? both : both.reverse();
  }

  function save() {
    const blocks = session.state.turns.map((turn) => [
      `${clock(turn.time)} ${t(turn.role)}${turn.status === "exact" ? "" : ` [${t("rough")}]`}`,
      ...passages(turn).map(([code, text]) => `${code}: ${text}`),
    ].join("\r\n"));
    const text = `\ufeff${[`${t("transcript")} ${new Date().toLocaleDateString(lang)}`, ...blocks, t("caution")].join("\r\n\r\n")}\r\n`;
    const address = URL.createObjectURL(new Blob([text], { type: "text/plain;charset=utf-8" }));
    h("a", { href: address, download: "consultation.txt" }).click();
    setTimeout(() => URL.revokeObjectURL(address), 10_000);
  }

  function refresh() {
    const { turns } = session.state;
    tools.hidden = !turns.length;
    put(body, !turns.length ? h("p", { class: "quiet" }, t("empty")) : h("ol", {}, turns.map((turn) =>
      h("li", { class: `${turn.role} ${turn.status === "exact" ? "" : "rough"}` },
        h("p", { class: "who" }, h("strong", {}, t(turn.role)), h("time", {}, clock(turn.time))),
        passages(turn).map(([code, text]) => h("p", session.marks(code), text)),
        turn.status !== "exact" && h("p", { class: "verdict" }, t("rough"))))));
  }

  const heading = h("div", { class: "heading" }, h("h2", { id: "transcript-title" }, t("transcript")), tools);
  return { refresh, element: h("section", { id: "transcript", class: "card", "aria-labelledby": "transcript-title" }, heading, body) };
}
