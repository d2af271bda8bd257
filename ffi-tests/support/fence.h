// Memory between two pages that fault when touched.
#ifndef FENCE_H
#define FENCE_H

#include <stddef.h>

typedef struct {
    unsigned char *start;
    size_t size;
} fence;

// Whole pages, of more than `bytes` in all.
fence fence_in(size_t bytes);
void make_read_only(fence pages);
void take_down(fence pages);

#endif
