/* The native half of bootdroid.os.Fork: fork() for a running HotSpot VM on Linux with glibc. */
#define _GNU_SOURCE
#include <errno.h>
#include <jni.h>
#include <signal.h>
#include <stdio.h>
#include <sys/prctl.h>
#include <sys/stat.h>

#include "jdwp.h"
#include "pages.h"
#include "proc.h"
#include "threads.h"

#define MAX_FILES 256

/* glibc 2.34 and later. fork() itself would wait for malloc's locks, and reuse parked stacks. */
extern pid_t _Fork(void) __attribute__((weak));

static struct file {
    int fd;
    off_t offset;
} files[MAX_FILES];

static int file_count;

static bool note_file(int fd) {
    struct stat status;
    if (fd <= STDERR_FILENO || fstat(fd, &status) != 0 || !S_ISREG(status.st_mode)) return true;
    if (file_count == MAX_FILES) return false;
    files[file_count++] = (struct file) {fd, lseek(fd, 0, SEEK_CUR)};
    return true;
}

/* Parent and child would share one offset for each open jar, and load each other's bytes. */
static bool reopen_files(void) {
    for (struct file *file = files; file < files + file_count; file++) {
        char path[32];
        snprintf(path, sizeof path, "/proc/self/fd/%d", file->fd);
        int fresh = open(path, fcntl(file->fd, F_GETFL) & ~O_NOFOLLOW);
        int flags = fcntl(file->fd, F_GETFD) & FD_CLOEXEC ? O_CLOEXEC : 0;
        if (fresh < 0 || dup3(fresh, file->fd, flags) < 0) return false;
        close(fresh);
        lseek(file->fd, file->offset, SEEK_SET);
    }
    return true;
}

/* Returns NULL and sets *pid, or returns why there is no child. */
static const char *fork_frozen_vm(pid_t *pid) {
    file_count = 0;
    if (!for_each_number_in("/proc/self/fd", note_file)) {
        return "the VM has more than 256 open files, or they cannot be listed";
    }
    *pid = _Fork();
    if (*pid < 0) return errno == ENOMEM ? "out of memory" : "the limit on processes is reached";
    if (*pid == 0) map_shared_pages();
    if (*pid == 0 && !(reopen_files() && revive_threads())) {
        static const char MESSAGE[] = "fork: the child cannot get its files or threads back\n";
        (void) !write(STDERR_FILENO, MESSAGE, sizeof MESSAGE - 1);
        _exit(127);
    }
    jdwp_divide(*pid == 0);
    return NULL;
}

JNIEXPORT jint JNICALL Java_bootdroid_os_Fork_nativeFork(JNIEnv *env, jclass type) {
    (void) type;
    note_shared_pages();

    /* Revived threads inherit this mask, so no handler runs on their small boot stacks. */
    sigset_t all, previous;
    sigfillset(&all);
    sigprocmask(SIG_SETMASK, &all, &previous);

    pid_t pid = -1;
    const char *problem = freeze_threads();
    if (!problem) {
        problem = fork_frozen_vm(&pid);
        thaw_threads();
    }

    sigprocmask(SIG_SETMASK, &previous, NULL);
    jdwp_await_reset();
    if (problem) (*env)->ThrowNew(env, (*env)->FindClass(env, "java/io/IOException"), problem);
    return pid;
}

JNIEXPORT jstring JNICALL Java_bootdroid_os_Fork_nativeProbe(JNIEnv *env, jclass type) {
    (void) type;
    pid_t *tid_slot;
    if (_Fork == NULL) return (*env)->NewStringUTF(env, "forking a VM needs glibc 2.34 or later");
    if (prctl(PR_GET_TID_ADDRESS, &tid_slot) != 0) {
        return (*env)->NewStringUTF(env, "this kernel lacks PR_GET_TID_ADDRESS");
    }
    return NULL;
}
