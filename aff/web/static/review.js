// What the speaker checks: the back-translation, a rough result, or a refusal with its suggestions.

import { button, h, icon } from "./dom.js";

export function review(session, role, record, wasHeard, actions) {
  const t = session.words(role);
  const passage = (code, ...text) => h("p", { class: "passage", ...session.marks(code) }, text);
  const choice = (text, onclick, ...notes) => h("li", {}, button({ class: "choice", onclick }, h("span", session.marks(record.src), text), notes));
  const cancel = button({ onclick: actions.cancel }, t("cancel"));
  const suggestions = record.suggestions.length > 0 && [
    h("p", { class: "caption" }, t("suggestions")),
    h("ul", { class: "choices" }, record.suggestions.map((text, at) => choice(text, () => actions.say(text), changes(record.changes[at], t)))),
  ];
  const card = (kind, ...content) => h("div", { class: `review ${kind}`, tabindex: -1 }, content);

  if (record.status === "exact") {
    return card("exact",
      wasHeard && h("p", { class: "heard" }, `${t("heard")}: `, h("bdi", session.marks(record.src), record.source)),
      h("p", { class: "caption" }, t("understood")),
      passage(record.src, record.back_translation),
      h("div", { class: "actions" }, button({ class: "primary", onclick: () => actions.confirm(record) }, icon("yes"), t("confirm")), cancel),
      record.alternatives.length > 0 && [
        h("p", { class: "caption" }, t("or")),
        h("ul", { class: "choices" }, record.alternatives.map((other) => choice(other.back_translation, () => actions.choose(other.interlingua)))),
      ]);
  }
  if (record.text) {
    return card("rough",
      roughWarning(t),
      passage(record.src, marked(record.source, record.gaps)),
      passage(record.tgt, record.text),
      h("div", { class: "actions" }, button({ onclick: () => actions.confirm(record) }, t("show_rough")), cancel),
      suggestions);
  }
  const unknown = record.error?.unknown_words ?? [];
  return card("refused",
    h("p", { class: "verdict" }, icon("no"), t("refused")),
    record.source && passage(record.src, marked(record.source, unknown)),
    h("p", {}, t(record.error?.stage === "audio" ? "no_speech" : unknown.length ? "unknown_words" : "rephrase")),
    suggestions);
}

export const roughWarning = (t) => h("p", { class: "verdict" }, icon("warning"), t("rough"));

function changes({ removed, added, alters }, t) {
  return h("small", {},
    removed.map((words) => h("del", { dir: "auto" }, words)),
    added.map((words) => h("ins", { dir: "auto" }, words)),
    alters.map((kind) => h("strong", {}, icon("warning"), t(kind, "alters"))));
}

function marked(text, words) {
  const escaped = words.filter(Boolean).map((word) => word.replace(/[.*+?^${}()|[\]\\]/g, "\\$&"));
  if (!escaped.length) return text;
  const pattern = new RegExp(`(?<!\\p{Script=Latin})(${escaped.join("|")})(?!\\p{Script=Latin})`, "iu");
  return text.split(pattern).map((piece, at) => (at % 2 ? h("mark", {}, piece) : piece));
}
