import { FILE_ENCODINGS } from "../core/files/encodings.ts";
import { DEFAULT_PORT } from "./site-server.ts";

export const HELP = `Usage: uchar COMMAND

  serve [--port N]
      Serve the playground on this machine, at port ${DEFAULT_PORT} if it is free.
  check FILE… [--proposal ID] [--level N] [--json] [--strict] [--ignore CODE]…
      Lex files and folders, and report their problems. It does not parse them.
      The default proposal is the file's language as it is today. With --strict, a warning gives status 1.
  adopt FILE… --proposal ID [--level N] [--diff | --write] [--exclude GLOB]… [--list-left]
      Write today's code in the proposal's notation, and list the places that must stay.
      More than 30 of those are grouped by cause, unless you give --list-left.
      In a folder, it skips links and whatever is ignored by git, vendored, generated or a lowered copy.
  lower FILE --proposal ID [--level N]
      Print the file in today's syntax, line for line. It serves as a preprocessor.
  lower DIR --out DIR --proposal ID [--level N]
      Write a copy of a folder in today's syntax. Files in the way are moved to DIR/.uchar-lower.
  scan DIR [--proposal ID] [--json]
      Count what each proposal would break, and what it would gain.
  deps FILE [--library DIR]… [--target NAME] [--text-mode MODE] [--phony]
      Print a Make rule for a SATySFi document. @require: is followed in the libraries.
      --phony adds an empty rule for each prerequisite, so that renaming one does not stop Make.
  link FILE [--proposal ID] [--level N] [--site URL]
      Print a permalink to the playground at URL, by default the one that serve runs.
  --encoding NAME
      Read files as this, and do not guess: ${FILE_ENCODINGS.join(", ")}.
  --help, --version

FILE may be - for standard input. ID may be a .json file that defines your own proposal.
Exit status: 0 when clean, 1 on errors, 2 on bad usage or a file that cannot be read or written.
`;
