import { byteAt } from "../base/bytes";
import { isUpper } from "../base/chars";
import { Text, entryAt } from "../base/text";

/** A property's name is its capital letters, packed into one number. */
export const enum Id {
  B = 0x42,
  W = 0x57,
  C = 0x43,
  G = 0x47,
  L = 0x4c,
  M = 0x4d,
  N = 0x4e,
  S = 0x53,
  V = 0x56,
  AB = 0x4142,
  AE = 0x4145,
  AP = 0x4150,
  AR = 0x4152,
  AW = 0x4157,
  BL = 0x424c,
  BM = 0x424d,
  BR = 0x4252,
  BT = 0x4254,
  CA = 0x4341,
  CR = 0x4352,
  DD = 0x4444,
  DM = 0x444d,
  DO = 0x444f,
  DT = 0x4454,
  EV = 0x4556,
  GB = 0x4742,
  GM = 0x474d,
  GN = 0x474e,
  GW = 0x4757,
  HA = 0x4841,
  HO = 0x484f,
  IT = 0x4954,
  KM = 0x4b4d,
  LB = 0x4c42,
  LN = 0x4c4e,
  MA = 0x4d41,
  MN = 0x4d4e,
  OT = 0x4f54,
  PB = 0x5042,
  PC = 0x5043,
  PL = 0x504c,
  PW = 0x5057,
  RE = 0x5245,
  RO = 0x524f,
  RU = 0x5255,
  SL = 0x534c,
  SQ = 0x5351,
  SZ = 0x535a,
  TB = 0x5442,
  TE = 0x5445,
  TM = 0x544d,
  TR = 0x5452,
  TW = 0x5457,
  /** Our own: a comment in another language, as "de:…". It ends its node. */
  TX = 0x5458,
  UC = 0x5543,
  VW = 0x5657,
  WL = 0x574c,
  WR = 0x5752,
  WT = 0x5754,
  WV = 0x5756,
}

/** Stands for every name that is too long to be one of the above. */
export const LONG_NAME: i32 = 0x10000;

/** Reads a name from a list such as "PB|PW". */
export function idAt(list: Text, index: i32): Id {
  const at = entryAt(list, index);
  return isUpper(byteAt(at + 1)) ? (byteAt(at) << 8) | byteAt(at + 1) : byteAt(at);
}

/** The position of a name in a list of two-letter names, or -1. */
export function findId(list: Text, id: Id): i32 {
  if (id < 0x100) return -1;
  let index = 0;
  for (; byteAt(list + 1) != (id & 0xff) || byteAt(list) != id >> 8; index++, list += 3)
    if (!byteAt(list + 2)) return -1;
  return index;
}
