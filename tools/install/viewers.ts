// Our lines in Rockbox's viewers.config. It opens a file with the first line for its suffix, and lists the plugins of
// all lines under Open With.

export const VIEWERS = ".rockbox/viewers.config";
export const VIEWER_LINES: string[] = "sgf sgfs mgt gib ngf ugf ugi"
  .split(" ")
  .map((suffix) => `${suffix},games/goban_wasm,1`);

/** Rockbox has room for 192 kinds of file, of which up to 88 are built in. It complains of more at every start. */
const MOST_LINES = 104;

const isOurs = (line: string): boolean => /^\w+,games\/goban_wasm,/.test(line);
const opensSgf = (line: string): boolean => /^\s*sgf\s*,/i.test(line);

export function withoutGoban(config: string): string {
  return config
    .split("\n")
    .filter((line) => !isOurs(line))
    .join("\n");
}

/** If Goban is the default already, it stays so. */
export function withGoban(config: string, wantsDefault: boolean): string {
  const isDefault = wantsDefault || isOurs(config.split("\n").find(opensSgf) ?? "");
  const lines = withoutGoban(config).split("\n");
  const room = MOST_LINES - lines.filter((line) => /,.*,/.test(line)).length;
  const ours = VIEWER_LINES.slice(0, Math.max(room, 1)).map((line) => (config.includes("\r\n") ? `${line}\r` : line));
  const first = lines.findIndex(opensSgf);
  lines.splice(first < 0 || isDefault ? Math.max(first, 0) : first + 1, 0, ...ours);
  return lines.join("\n");
}
