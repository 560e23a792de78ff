// Makes a .talk clip for each word: bare wideband Speex frames, one after another, as Rockbox's voice plays them.

import { execFileSync, spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { inRoot, writeCreatingFolders } from "../paths.js";
import { wordsOf } from "./words.js";

const RATE = 16000;
const WAV_HEADER_BYTES = 44;
/** At quality 4 a frame is exactly this long, so frames need no repacking to follow each other. */
const FRAME_BYTES = 32;
const SILENCE = 200;

export function canMakeClips(): boolean {
  return ["espeak-ng", "speexenc"].every((program) => !spawnSync(program, ["--version"]).error);
}

/** Without the silence at its ends, which would drag a sentence out. */
function samplesOf(word: string, language: string): Int16Array {
  const wav = execFileSync("espeak-ng", ["-v", language === "zh" ? "cmn" : language, "--stdout"], { input: word });
  const stride = wav.readUInt32LE(24) / RATE;
  const sampleAt = (index: number): number => wav.readInt16LE(WAV_HEADER_BYTES + 2 * index);
  const samples = Int16Array.from({ length: ((wav.length - WAV_HEADER_BYTES) / 2 - 2) / stride }, (_, index) => {
    const [before, part] = [Math.floor(index * stride), (index * stride) % 1];
    return sampleAt(before) * (1 - part) + sampleAt(before + 1) * part;
  });
  let end = samples.length;
  while (end && Math.abs(samples[end - 1]) < SILENCE) end--;
  return samples.slice(0, end + RATE / 50);
}

/** An Ogg page is 27 bytes, the lengths of its segments, and those. The headers' segments are of other lengths. */
function framesIn(ogg: Buffer): Buffer {
  const frames: Buffer[] = [];
  for (let page = 0, at = 0; at < ogg.length; page++) {
    const lengths = ogg.subarray(at + 27, at + 27 + ogg[at + 26]);
    at += 27 + lengths.length;
    for (const length of lengths) {
      if (page > 1 && length >= FRAME_BYTES) frames.push(ogg.subarray(at, at + FRAME_BYTES));
      at += length;
    }
  }
  return Buffer.concat(frames);
}

export interface Clip {
  name: string;
  path: string;
}

/** They are kept under build/, so each is made only once. */
export function makeClips(language: string): Clip[] {
  return wordsOf(language).map((word) => {
    const path = inRoot("build/voice", language, `${word}.talk`);
    if (!existsSync(path)) {
      const input = Buffer.from(samplesOf(word, language).buffer);
      const options = ["--quiet", "--wideband", "--rate", `${RATE}`, "--quality", "4", "--le", "--16bit", "-", "-"];
      writeCreatingFolders(path, framesIn(execFileSync("speexenc", options, { input })));
    }
    return { name: `${word}.talk`, path };
  });
}
