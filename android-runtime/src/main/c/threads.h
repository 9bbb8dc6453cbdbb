/* Stops and restarts all threads of this process but the caller's. */
#pragma once

#include <stdbool.h>

/*
 * Parks every other thread. Returns NULL, or why the VM could not be stopped, with all threads
 * running again. A parked thread may hold any lock, malloc's included, so the caller may only make
 * system calls until it has called thaw_threads().
 */
const char *freeze_threads(void);

/* In the child of a fork: gives each parked stack a kernel thread again. */
bool revive_threads(void);

void thaw_threads(void);
