// Who said something, and where. People are named as they are named there.

import { FORUM, ISSUE, PULL_REQUEST } from "../../../core/proposals/ocaml.ts";
import { ADD_CHAR } from "../../../core/proposals/satysfi.ts";
import type { Speaker } from "./claim.ts";

// The text of the forum thread that we read has no authors. A post gets a name only if the thread shows who wrote it.
export const A_FORUM_POST: Speaker = { name: null, source: FORUM };

// The post on glyphs and `~:` is signed "Shorter jhw". The reply to the post that offers `'\u{...}'` in patterns says
// "as suggested by @jhw", and the reply to the one on `'Ø'` and on braces begins "@jhw".
export const JHW: Speaker = { name: "jhw", source: FORUM };

// A reply echoes the point "mentioned by @debugnik" that clusters should never be primitive. One post argues that, and
// it also speaks of surrogates and of `Uchar.is_char`.
export const DEBUGNIK: Speaker = { name: "debugnik", source: FORUM };

// GitHub shows the author of each comment.
export const FAVONIA: Speaker = { name: "favonia", source: ISSUE };
export const PAURKEDAL: Speaker = { name: "paurkedal", source: ISSUE };
export const OCTACHRON_ON_REQUEST: Speaker = { name: "Octachron", source: ISSUE };
export const OCTACHRON: Speaker = { name: "Octachron", source: PULL_REQUEST };
export const DBUENZLI: Speaker = { name: "dbuenzli", source: PULL_REQUEST };
export const V_GB: Speaker = { name: "v-gb", source: PULL_REQUEST };
export const GASCHE: Speaker = { name: "gasche", source: PULL_REQUEST };
export const HYPHENRF: Speaker = { name: "hyphenrf", source: PULL_REQUEST };
export const PURIPURI2100: Speaker = { name: "puripuri2100", source: ADD_CHAR };
export const NA4ZAGIN3: Speaker = { name: "na4zagin3", source: ADD_CHAR };
