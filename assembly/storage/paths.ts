import { Fact, FactText, fact, factText, fileRead } from "../host";
import { Buffer } from "../base/buffer";
import { byteAt } from "../base/bytes";
import { Char, isDigit, isLetter, toLower } from "../base/chars";
import { Text, afterPrefix, compareText, text, textEnd } from "../base/text";

/** Rockbox's MAX_PATH. */
export const PATH_BYTES: i32 = 260;

const builder: Buffer = changetype<Buffer>(memory.data(offsetof<Buffer>()));
const DATA: Text = <i32>memory.data(PATH_BYTES);

/** Empties PATH_BYTES of memory, for a path to be built there. */
export function buildPath(place: Text): Buffer {
  return builder.over(place, PATH_BYTES);
}

export function setPath(place: Text, path: Text): Text {
  if (path != place) buildPath(place).text(path);
  return place;
}

/** A file of ours, named as `Buffer.format` would. Valid until the next call. */
export function dataPath(name: Text, value: i32 = 0): Text {
  return pathIn(FactText.DataFolder, name, value);
}

/** As `dataPath`, for the lessons, problems and languages that come with Goban. */
export function shippedPath(name: Text, value: i32 = 0): Text {
  return pathIn(FactText.ShippedFolder, name, value);
}

/** Whether a path begins as that of a shipped folder does. "" stands for any of them. */
export function isShipped(path: Text, folder: Text): bool {
  return !volumeOf(path) && afterPrefix(afterVolume(path), shippedPath(folder)) != 0;
}

function pathIn(folder: FactText, name: Text, value: i32): Text {
  const path = buildPath(DATA);
  factText(folder, DATA, PATH_BYTES);
  path.cut(textEnd(DATA)).byte(Char.Slash);
  return path.format(name, value);
}

/** Version 1 kept its files here on every player. As `dataPath`. */
export function firstDataPath(name: Text): Text {
  return buildPath(DATA).format(text("/.rockbox/rocks/games/%s"), name);
}

/** As `dataPath`, for a file that lasts only while this program runs. A second one on the same disk has its own. */
export function runningPath(suffix: Text): Text {
  const instance = fact(Fact.Instance);
  dataPath(instance > 1 ? text("goban_wasm%d.") : text("goban_wasm."), instance);
  builder.text(suffix);
  return DATA;
}

export function scratchPath(): Text {
  return text("/sgf/gbn_def.sgf");
}

/** A path may begin with a volume, such as "/<microSD1>". Returns what follows that. */
export function afterVolume(path: Text): Text {
  if (!afterPrefix(path, text("/<"))) return path;
  let at = path + 2;
  while (isLetter(byteAt(at)) || isDigit(byteAt(at))) at++;
  return afterPrefix(at, text(">/")) ? at + 1 : path;
}

/** Of a volume's name only the number counts. */
function volumeOf(path: Text): i32 {
  const end = afterVolume(path);
  return end > path && isDigit(byteAt(end - 2)) ? byteAt(end - 2) - Char.Zero : 0;
}

export function isSamePath(a: Text, b: Text): bool {
  return !compareText(afterVolume(a), afterVolume(b)) && volumeOf(a) == volumeOf(b);
}

/** The same for the paths that `isSamePath` takes for one. */
export function pathIdentity(path: Text): i32 {
  let hash = volumeOf(path);
  for (let at = afterVolume(path); byteAt(at); at++) hash = (hash ^ toLower(byteAt(at))) * 16777619;
  return hash;
}

export function isScratch(path: Text): bool {
  return isSamePath(path, scratchPath());
}

/** The scratch file or a numbered one. */
export function isOurs(path: Text): bool {
  return !volumeOf(path) && afterPrefix(afterVolume(path), text("/sgf/gbn_")) != 0;
}

/** What follows the last "/". */
export function nameOf(path: Text): Text {
  let at = textEnd(path);
  while (at > path && byteAt(at - 1) != Char.Slash) at--;
  return at;
}

/** The size of a file that can be read, else a FileError. */
export function probe(path: Text): i32 {
  return fileRead(path, 0, 0, 0);
}
