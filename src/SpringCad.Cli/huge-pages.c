// A native .NET program unpacks megabytes of type data as it starts, and faulting them in 4 kB at a time is a third of a short run.
// This asks Linux for huge pages there first. It is only advice: where there are none, nothing changes.
#include <stdint.h>
#include <sys/mman.h>

#define HUGE_PAGE ((uintptr_t)2 << 20)

// The linker lays out .bss, the runtime's section and then ours, so whole huge pages fit round the data wherever it is loaded.
static char before[HUGE_PAGE];
__asm__(".section after_hydrated,\"aw\",@nobits\n.zero 0x200000\n.globl after\nafter:\n.previous");
extern char after[] __attribute__((visibility("hidden")));

__attribute__((constructor)) static void ask_for_huge_pages(void)
{
    uintptr_t start = ((uintptr_t)before + HUGE_PAGE - 1) & -HUGE_PAGE;
    madvise((void *)start, ((uintptr_t)after & -HUGE_PAGE) - start, MADV_HUGEPAGE);
}
