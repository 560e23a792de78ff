export function cArray(name: string, bytes: Iterable<number>): string {
  const values = [...bytes].map((byte, index) => (index % 32 ? `${byte},` : `\n${byte},`));
  return `static unsigned char ${name}[] __attribute__((aligned(4))) = {${values.join("")}\n};\n`;
}
