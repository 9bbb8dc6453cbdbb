/* Spares a child its page faults on the VM's code and archived classes. This only saves time. */
#pragma once

/* Finds those mappings, once. It takes locks, so no thread may be parked. */
void note_shared_pages(void);

/* In the child of a fork. Linux before 5.14 refuses, and the pages then come one by one. */
void map_shared_pages(void);
