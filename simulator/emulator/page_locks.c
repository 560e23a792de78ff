/* At every store of the guest, Unicorn 2.0 allocates and frees a set of page locks, which one thread has no use for.
 * That is most of its time. The dynamic linker prefers these empty functions to the library's own. */
#include <stddef.h>

#define WITHOUT_PAGE_LOCKS(cpu) \
  void *page_collection_lock_##cpu(void) { return NULL; } \
  void page_collection_unlock_##cpu(void) {}

WITHOUT_PAGE_LOCKS(arm)
WITHOUT_PAGE_LOCKS(mipsel)
WITHOUT_PAGE_LOCKS(m68k)
