// Wide accesses must be aligned: the players' CPUs fault on any other.

export type Address = i32;

export function byteAt(at: Address): i32 {
  return load<u8>(at);
}

export function setByte(at: Address, value: i32): void {
  store<u8>(at, value);
}

export function wordAt(at: Address): i32 {
  return load<i32>(at);
}

export function setWord(at: Address, value: i32): void {
  store<i32>(at, value);
}

export function copy(to: Address, from: Address, length: i32): void {
  memory.copy(to, from, length);
}

export function clear(at: Address, length: i32): void {
  memory.fill(at, 0, length);
}

export function alignUp(size: i32): i32 {
  return (size + 3) & ~3;
}

export function clamp(value: i32, low: i32, high: i32): i32 {
  return max(low, min(value, high));
}

/** Folds bytes into a running FNV-style hash. */
export function digest(hash: i32, from: Address, to: Address): i32 {
  for (; from < to; from++) hash = (hash ^ byteAt(from)) * 16777619 + 1;
  return hash;
}

// prettier-ignore
const DE_BRUIJN: usize = memory.data<u8>([
  0, 1, 28, 2, 29, 14, 24, 3, 30, 22, 20, 15, 25, 17, 4, 8, 31, 27, 13, 23, 21, 19, 16, 7, 26, 12, 18, 6, 11, 5, 10, 9,
]);

/** Its number. The host has no operation that counts zeros. */
export function lowestBit(bits: i32): i32 {
  return load<u8>(((bits & -bits) * 0x077cb531) >>> 27, DE_BRUIJN);
}
