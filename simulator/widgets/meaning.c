#include "meaning.h"

#include "goban.h"
#include "input.h"

int meaning_of(const char *words) {
  input_set_text(words);
  return goban_send(GO_EVENT_IDENTIFY, 0, 0);
}

const char *meaning_key(const char *label) {
  static const char *const keys[] = {
      [GO_MEANING_CONTEXT_ITEM] = "C",
      [GO_MEANING_VARIATION_ITEM] = "V",
      [GO_MEANING_QUIT_ITEM] = "Ctrl+Q",
      [GO_MEANING_ITEM + GO_SHORTCUT_UNDO] = "Ctrl+Z",
      [GO_MEANING_ITEM + GO_SHORTCUT_REDO] = "Ctrl+Y",
      [GO_MEANING_ITEM + GO_SHORTCUT_SAVE] = "Ctrl+S",
      [GO_MEANING_ITEM + GO_SHORTCUT_SAVE_AS] = "Ctrl+Shift+S",
      [GO_MEANING_ITEM + GO_SHORTCUT_OPEN] = "Ctrl+O",
      [GO_MEANING_ITEM + GO_SHORTCUT_NEW] = "Ctrl+N",
      [GO_MEANING_ITEM + GO_SHORTCUT_START] = "Home",
      [GO_MEANING_ITEM + GO_SHORTCUT_END] = "End",
      [GO_MEANING_ITEM + GO_SHORTCUT_DELETE] = "Delete",
      [GO_MEANING_ITEM + GO_SHORTCUT_REVIEW] = "Ctrl+R",
      [GO_MEANING_ITEM + GO_SHORTCUT_COMMENT] = "Ctrl+E",
  };
  const char *key = keys[meaning_of(label)];
  return key ? key : "";
}
