/*
 * fork() copies no page tables for a file that was only read, so a child would fault on those
 * pages again, some hundreds of times. One call maps them all, and they stay shared.
 */
#define _GNU_SOURCE
#include "pages.h"

#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>

/* Older C libraries lack the name. */
#ifndef MADV_POPULATE_READ
#define MADV_POPULATE_READ 22
#endif

#define MAX_RANGES 8

static struct range {
    char *start;
    char *end;
} ranges[MAX_RANGES];

static int range_count;

/* Takes a line of /proc/self/maps. */
static bool every_child_reads(const char *line) {
    return (strstr(line, " r-xp ") && strstr(line, "/libjvm.so\n"))
            || (strstr(line, " r--p ") && strstr(line, ".jsa\n"));
}

void note_shared_pages(void) {
    if (range_count > 0) return;
    FILE *maps = fopen("/proc/self/maps", "re");
    if (maps == NULL) return;
    char *line = NULL;
    size_t size = 0;
    while (range_count < MAX_RANGES && getline(&line, &size, maps) > 0) {
        void *start, *end;
        if (every_child_reads(line) && sscanf(line, "%p-%p", &start, &end) == 2) {
            ranges[range_count++] = (struct range) {start, end};
        }
    }
    free(line);
    fclose(maps);
}

void map_shared_pages(void) {
    for (struct range *range = ranges; range < ranges + range_count; range++) {
        madvise(range->start, range->end - range->start, MADV_POPULATE_READ);
    }
}
