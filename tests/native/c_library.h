/* For the stand-in, the desktop's C library takes the place of the firmware's. */
#pragma once

#include <dirent.h>
#include <fcntl.h>
#include <stdio.h>
#include <sys/types.h>
#include <time.h>
