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
