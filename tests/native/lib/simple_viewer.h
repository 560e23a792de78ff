#pragma once

int view_text(const char *title, const char *text);
