// One model's column of the table, as C: definitions for host/standalone, and assertions for any plugin.h.

import { type Fact, listFacts, sharedMembers } from "./facts.js";
import type { Build } from "./table.js";

const facts = listFacts();
const members = sharedMembers();

function definition({ name, kind, expression }: Fact, value: string): string {
  if (kind === "word") return `#define ${value} 1\n#define ${name} ${value}`;
  if (kind === "text") return `#define ${name} ${JSON.stringify(value)}`;
  const [, record, member] = /^(\w+)(?:\.(\w+))? bytes$/.exec(name) ?? [];
  if (record) return `#define ${member ? `WIDTH_${record}_${member}` : `SIZE_${record}`} ${value}`;
  // Events have the top bit, and are compared with signed numbers.
  if (Number(value) > 0x7fffffff) value = `(${Number(value) | 0})`;
  return /^\w+$/.test(name) ? `#define ${expression.startsWith("GOBAN_") ? expression : name} ${value}` : "";
}

/** Without the facts that are `leftOut`. */
export function numbersHeader({ numbers }: Build, leftOut: string[] = []): string {
  const present = facts.filter(({ name }) => numbers.has(name) && !leftOut.includes(name));
  const places = members.map(([record, member]) => {
    const offset = numbers.get(`${record}.${member}`);
    return `#define MEMBER_${record}_${member}(...) ${offset ? `AT(${offset}, __VA_ARGS__)` : "ABSENT"}`;
  });
  const lines = [...present.map((fact) => definition(fact, numbers.get(fact.name)!)), ...places];
  return `/* Generated from players/. */\n#pragma once\n${lines.filter(Boolean).join("\n")}\n`;
}

function assertion({ name, kind, expression }: Fact, value: string | undefined, table: string): string {
  const message = JSON.stringify(`${name} is not as ${table} says`);
  if (kind === "feature" || (!value && name === expression))
    return `#if${value ? "n" : ""}def ${name}\n#error ${message}\n#endif`;
  if (!value) return "";
  if (kind === "text") return `_Static_assert(!__builtin_strcmp(${expression}, ${JSON.stringify(value)}), ${message});`;
  return `_Static_assert((uint32_t)(${expression}) == (uint32_t)(${value}), ${message});`;
}

export function checksHeader({ numbers, release }: Build): string {
  const lines = facts.map((fact) => assertion(fact, numbers.get(fact.name), `players/${release}.tsv`));
  return `/* Generated from players/. */\n${lines.filter(Boolean).join("\n")}\n`;
}
