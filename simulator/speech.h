/* The simulated player's voice and language. */
#pragma once

#include <stdbool.h>

void speech_switch(bool is_on);
/* From now on utterances are JSON lines. */
void speech_print(void);
bool speech_is_on(void);

/* A code such as "de", or a locale. */
void speech_set_language(const char *name);
/* Empty for English. */
const char *speech_language(void);
/* Whether it is the code of English or of a language that comes with Goban. */
bool speech_knows_language(const char *code);
