// The part of @sabaki/sgf that the tools use. The package has no types.
declare module "@sabaki/sgf" {
  export interface SgfNode {
    data: Record<string, string[] | undefined>;
    children: SgfNode[];
  }
  interface Token {
    type: string;
    value: string;
  }
  const sabaki: {
    parse(sgf: string): SgfNode[];
    tokenize(sgf: string): Token[];
    parseTokens(tokens: Token[]): SgfNode[];
  };
  export default sabaki;
}
