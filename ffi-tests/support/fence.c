#define _DEFAULT_SOURCE
#include "fence.h"

#include <stdlib.h>

#ifdef _WIN32
#include <windows.h>

static size_t page_size(void) {
    SYSTEM_INFO system;
    GetSystemInfo(&system);
    return system.dwPageSize;
}

static unsigned char *reserve(size_t bytes) {
    return VirtualAlloc(NULL, bytes, MEM_RESERVE | MEM_COMMIT, PAGE_NOACCESS);
}

static int allow(fence pages, int writing) {
    DWORD before;
    return VirtualProtect(pages.start, pages.size, writing ? PAGE_READWRITE : PAGE_READONLY, &before);
}

void take_down(fence pages) { VirtualFree(pages.start - page_size(), 0, MEM_RELEASE); }
#else
#include <sys/mman.h>
#include <unistd.h>

static size_t page_size(void) { return (size_t)sysconf(_SC_PAGESIZE); }

static unsigned char *reserve(size_t bytes) {
    void *start = mmap(NULL, bytes, PROT_NONE, MAP_PRIVATE | MAP_ANON, -1, 0);
    return start == MAP_FAILED ? NULL : start;
}

static int allow(fence pages, int writing) {
    return !mprotect(pages.start, pages.size, writing ? PROT_READ | PROT_WRITE : PROT_READ);
}

void take_down(fence pages) { munmap(pages.start - page_size(), pages.size + 2 * page_size()); }
#endif

fence fence_in(size_t bytes) {
    size_t page = page_size(), size = (bytes / page + 1) * page;
    unsigned char *all = reserve(size + 2 * page);
    if (!all || !allow((fence){all + page, size}, 1)) abort();
    return (fence){all + page, size};
}

void make_read_only(fence pages) {
    if (!allow(pages, 0)) abort();
}
