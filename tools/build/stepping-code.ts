// Which functions a step through a game can call. The host translates those while it waits for a button.

import type binaryen from "assemblyscript/binaryen";

/** The calls are followed from these. */
const ENTRIES = /\/(handle|handleEvent|paint|stepThroughGame|stepOrSuggest|moveCursor|isNever)$/;
/** What a step has no need of, although it is called from something that a step does need. */
const LEFT_OUT = [
  /^assembly\/(storage|formats|engine|app\/(menus|desktop))\/(?!settings\/settingOf|work\/needsAutosave|spill\/makeRoomFor)/,
  /^assembly\/sgf\/(scanner|loader|detect|game-charset)\//,
  /^assembly\/view\/(tree-view|toolbar|coordinates\/draw)/,
  /^assembly\/app\/(?!events|input|shell\/(pocket\/handle|stepping|timers|notices\/drop)|commands\/saving\/hasQuit|activities\/editing\/step)/,
  /\/(goTo|start|keepEverything|saveIfDue|handleInWidget|resetDecor|readBlock)$/,
  // These are rare enough to be translated when they are first called.
  /\/(touch|hold|placeMemory|measureScreen|findGame|keywordLength|handicapPoint|visit|nextVariation|findParent|markBefore)$/,
  /\/(paintMargins|addMoveNumbers|toWindows1251|toShiftJis|drawConnection|drawLongLabel|openGap)$/,
  // All must fit the code cache with room to spare, so a lesson, a problem and a review translate their own.
  /^assembly\/(view\/graph|game\/(problem|problem-marks))\/|\/(translateComment|Mistake#\w+)$/,
];

export function steppingFunctions(module: binaryen.Module, api: typeof binaryen): string[] {
  const defined = Array.from({ length: module.getNumFunctions() }, (_, index) =>
    api.getFunctionInfo(module.getFunctionByIndex(index)),
  ).filter(({ body }) => body);
  const bodies = new Map(defined.map(({ name, body }) => [name, body]));
  const reached = new Set([...bodies.keys()].filter((name) => ENTRIES.test(name)));
  for (const name of reached) {
    for (const [, callee] of api.emitText(bodies.get(name)!).matchAll(/\(call \$"?([^\s")]+)/g))
      if (bodies.has(callee) && !LEFT_OUT.some((pattern) => pattern.test(callee))) reached.add(callee);
  }
  return [...reached];
}
