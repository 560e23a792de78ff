#pragma once

#define AUDIO_TRACK_ENDED SDL_USEREVENT
