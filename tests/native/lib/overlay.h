#pragma once

enum plugin_status run_overlay(const void *parameter, char *path, char *name);
