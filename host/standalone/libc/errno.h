#pragma once

#ifdef APPLICATION
int *__errno_location(void);
#define errno (*__errno_location())
#else
#define errno (*(int *)rb->__errno())
#endif
