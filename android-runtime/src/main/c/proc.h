/* Reads /proc without malloc, whose lock a parked thread may hold. */
#pragma once

#include <dirent.h>
#include <fcntl.h>
#include <stdbool.h>
#include <stdlib.h>
#include <unistd.h>

/* Returns false if the directory cannot be read or a visit returns false. */
static inline bool for_each_number_in(const char *path, bool (*visit)(int)) {
    char buffer[4096] __attribute__((aligned(8)));
    int directory = open(path, O_RDONLY | O_DIRECTORY);
    bool ok = directory >= 0;
    for (ssize_t size; ok && (size = getdents64(directory, buffer, sizeof buffer)) > 0;) {
        for (ssize_t at = 0; ok && at < size;) {
            struct dirent64 *entry = (struct dirent64 *) (buffer + at);
            if (entry->d_name[0] != '.') ok = visit(atoi(entry->d_name));
            at += entry->d_reclen;
        }
    }
    close(directory);
    return ok;
}
