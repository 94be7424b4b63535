// One sample of each export's result and of each command's JSON and status. `released.json` has what they gave when
// they were released. It is never regenerated: a new sample gets a new entry, and the old entries stay.

const OCAML = "let a = u'λ'\nlet b = u'ab'\nlet n = Uchar.to_int a\n";
const TODAY = "let a = Uchar.of_int 0x3BB\nlet b = Uchar.of_int 0xD800\n";
const PREFIX = { proposal: "ocaml-prefix" };

export const LIBRARY_SAMPLES = {
  proposals: ({ proposals }) => Object.fromEntries(proposals.map(({ id, host }) => [id, { host }])),
  tokenize: ({ tokenize }) => [...tokenize("let a = u'λ' (* b *)", PREFIX)],
  analyze: ({ analyze }) => analyze(OCAML, PREFIX),
  spell: ({ spell }) => [spell(0x3bb, PREFIX), spell(0x3bb, { ...PREFIX, level: 1 }), spell(0xd800, PREFIX)],
  run: ({ run }) => run(OCAML, PREFIX),
  lower: ({ lower }) => lower("let a = u'λ'", PREFIX),
  "lower, on a lexical error": ({ lower }) => lower(OCAML, PREFIX),
  "lower, on a type error": ({ lower }) => lower("let a = u'λ' + 1", PREFIX),
  "lower, with a hint": ({ lower }) => lower("let a = f 'a'", { proposal: "ocaml-overload" }),
  adopt: ({ adopt }) => adopt(TODAY, PREFIX),
  inspectText: ({ inspectText }) => inspectText("e\u0301😎"),
  links: ({ decodeLink, encodeLink }) => [decodeLink(encodeLink({ ...PREFIX, source: OCAML })), decodeLink("v1.x")],
};

export const SAMPLE_FILES = {
  "src/new.ml": OCAML,
  "src/lib/today.ml": `${TODAY}let c = f u' 'a'\n`,
  "src/doc.saty": "@import: part\nlet s = string-unexplode [0x3042] in load-image `a.jpg`",
  "src/part.satyh": "",
  "fine.ml": "let a = u'λ' (* \u200b *)\n",
  "plain.ml": TODAY,
};

export const COMMAND_SAMPLES = [
  "check src/new.ml missing.ml --proposal ocaml-prefix --json",
  "check src/new.ml --proposal ocaml-prefix",
  "check fine.ml --proposal ocaml-prefix",
  "scan src --proposal ocaml-prefix --json",
  "scan src --proposal satysfi-tagged --json",
  "scan missing",
  "adopt plain.ml --proposal ocaml-prefix",
  "adopt src --proposal ocaml-prefix --diff",
  "lower fine.ml --proposal ocaml-prefix",
  "lower src/new.ml --proposal ocaml-prefix",
  "lower src --proposal ocaml-prefix",
  "deps src/doc.saty",
  "link fine.ml",
  "serve --port none",
];

/** Sentences for people may change, so of those only the presence is promised. */
const WORDED = new Set(["message", "label", "reason", "error", "title"]);

export const withoutWording = (result) =>
  JSON.parse(JSON.stringify(result), (key, value) => (WORDED.has(key) && typeof value === "string" ? "…" : value));
