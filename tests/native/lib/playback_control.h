#pragma once

bool playback_control(struct viewport *parent);
