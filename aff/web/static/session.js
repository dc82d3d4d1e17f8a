// The consultation's state. It is kept in this tab's storage, so that it survives a reload and nothing else.

const KEY = "aff.consultation";
export const OTHER = { clinician: "patient", patient: "clinician" };

export class Session {
  constructor(setup) {
    this.setup = setup;
    const codes = Object.keys(setup.languages);
    const first = [navigator.language.split("-")[0], "en", ...codes].find((code) => codes.includes(code));
    const people = {
      clinician: { lang: first, gender: "m" },
      patient: { lang: codes.find((code) => code !== first) ?? first, gender: "m" },
    };
    this.state = { people, turns: [], robust: false, ...stored(codes) };
  }

  save() {
    try {
      sessionStorage.setItem(KEY, JSON.stringify(this.state));
    } catch {
      // With storage full or switched off, the consultation goes on and only a reload would lose it.
    }
  }

  add(role, { source, src, tgt, status, text, spoken, back_translation, interlingua }) {
    this.state.turns.push({ role, time: Date.now(), source, src, tgt, status, text, spoken, back_translation, interlingua });
    this.save();
  }

  clear() {
    this.state.turns = [];
    this.state.robust = false;
    this.save();
  }

  /** The fields of a request from one person. A patient who corrects an answer is still answering the same question. */
  turn(role) {
    const { people, turns, robust } = this.state;
    const [speaker, listener] = [people[role], people[OTHER[role]]];
    const last = role === "patient" ? this.lastOf("clinician") : this.lastQuestion() ?? turns.at(-1);
    return {
      src: speaker.lang, tgt: listener.lang, speaker_gender: speaker.gender, listener_gender: listener.gender,
      context: last?.interlingua, context_lang: last?.src, robust,
    };
  }

  /** "To your jaw?" goes on from the clinician's last question, unless the patient has since asked one. */
  lastQuestion() {
    return this.state.turns.at(-1)?.interlingua?.includes("[act,ask]") ? null : this.lastOf("clinician");
  }

  lastOf(role) {
    return this.state.turns.findLast((turn) => turn.role === role);
  }

  /** The attributes of a passage in a language. */
  marks(code) {
    return { lang: code, dir: this.setup.languages[code]?.direction ?? "auto" };
  }

  /** The page's words for one person. What their language lacks is given in English. */
  words(role) {
    const { languages } = this.setup;
    const [fallback, own] = [languages.en?.page ?? {}, languages[this.state.people[role].lang].page];
    return (key, table) => (table ? own[table]?.[key] ?? fallback[table]?.[key] : own[key] ?? fallback[key]) ?? key;
  }
}

function stored(codes) {
  try {
    const state = JSON.parse(sessionStorage.getItem(KEY));
    return Object.values(state.people).every((person) => codes.includes(person.lang)) ? state : {};
  } catch {
    return {};
  }
}
