/*
 * fork() keeps only the calling thread, and a VM without its collector and compiler threads hangs
 * at the first safepoint. ART stops its own threads before a fork; HotSpot cannot. So each thread
 * is parked in a signal handler, and in the child a new kernel thread jumps back into that handler
 * and returns from it.
 */
#define _GNU_SOURCE
#include "threads.h"

#include <errno.h>
#include <limits.h>
#include <linux/futex.h>
#include <sched.h>
#include <setjmp.h>
#include <signal.h>
#include <stdatomic.h>
#include <stddef.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/syscall.h>
#include <time.h>
#include <ucontext.h>
#include <unistd.h>

#include "proc.h"

#if defined(__x86_64__)
#define SYSCALL_RESULT(context) ((long) (context)->uc_mcontext.gregs[REG_RAX])
#define RSEQ_SIGNATURE 0x53053053
#elif defined(__aarch64__)
#define SYSCALL_RESULT(context) ((long) (context)->uc_mcontext.regs[0])
#define RSEQ_SIGNATURE 0xd428bc00
#endif

#define MAX_THREADS 128
#define FREEZE_SIGNAL (SIGRTMIN + 7)
#define TIMEOUT_MS 3000
#define RSEQ_AREA_SIZE 32

/* Defined by glibc 2.35 and later, which register each thread for restartable sequences. */
extern const ptrdiff_t __rseq_offset __attribute__((weak));
extern const unsigned int __rseq_size __attribute__((weak));

/* FREE -> SIGNALLED -> PARKED -> RELEASED -> FREE, or SIGNALLED -> FREE if it never answers. */
enum { FREE, SIGNALLED, PARKED, RELEASED };

static struct thread {
    atomic_int state;
    atomic_int claim; /* the tid, until the thread answers or the freezer gives up on it */
    pid_t tid;
    bool idle;
    char name[16];
    pid_t *tid_slot; /* where glibc keeps the tid, and what pthread_join waits on */
    void *tls;
    void *robust_list;
    size_t robust_list_size;
    jmp_buf resume;
    char boot_stack[8192] __attribute__((aligned(16)));
} threads[MAX_THREADS];

static int thread_count;
static const struct timespec TICK = {.tv_nsec = 1000 * 1000};

static long now_ms(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return now.tv_sec * 1000 + now.tv_nsec / 1000000;
}

static void set_state(struct thread *thread, int state) {
    thread->state = state;
    syscall(SYS_futex, &thread->state, FUTEX_WAKE_PRIVATE, INT_MAX, NULL, NULL, 0);
}

static void wait_in_state(struct thread *thread, int state, const struct timespec *timeout) {
    syscall(SYS_futex, &thread->state, FUTEX_WAIT_PRIVATE, state, timeout, NULL, 0);
}

static bool take_claim(struct thread *thread, int tid) {
    return atomic_compare_exchange_strong(&thread->claim, &tid, 0);
}

static void park(int signal, siginfo_t *info, void *context) {
    (void) signal, (void) info;
    int saved_errno = errno;
    pid_t tid = gettid();
    struct thread *volatile self = threads;
    while (!take_claim(self, tid)) {
        if (++self == threads + MAX_THREADS) return; /* left over from an abandoned attempt */
    }
    self->idle = SYSCALL_RESULT((ucontext_t *) context) == -EINTR;
    self->tls = __builtin_thread_pointer();
    prctl(PR_GET_TID_ADDRESS, &self->tid_slot);
    prctl(PR_GET_NAME, self->name);
    syscall(SYS_get_robust_list, 0, &self->robust_list, &self->robust_list_size);
    if (_setjmp(self->resume) == 0) set_state(self, PARKED);
    while (self->state == PARKED) wait_in_state(self, PARKED, NULL);
    set_state(self, FREE);
    errno = saved_errno;
}

static bool signal_thread(int tid) {
    if (tid == gettid()) return true;
    for (int i = 0; i < thread_count; i++) {
        if (threads[i].tid == tid) return true;
    }
    if (thread_count == MAX_THREADS) return false;
    struct thread *thread = &threads[thread_count++];
    while (thread->state == RELEASED) wait_in_state(thread, RELEASED, NULL); /* the last fork's */
    thread->tid = tid;
    thread->state = SIGNALLED;
    thread->claim = tid;
    tgkill(getpid(), tid, FREEZE_SIGNAL);
    return true;
}

/* Returns false if the thread is alive and has not answered by the deadline. */
static bool await_parked(struct thread *thread, long deadline) {
    while (thread->state == SIGNALLED) {
        bool exited = tgkill(getpid(), thread->tid, 0) != 0;
        if ((exited || now_ms() > deadline) && take_claim(thread, thread->tid)) {
            thread->state = FREE;
            return exited;
        }
        wait_in_state(thread, SIGNALLED, &TICK);
    }
    return true;
}

static const char *park_all(long deadline) {
    const char *problem = NULL;
    thread_count = 0;
    /* A thread may start another before it parks, so look again until none is new. */
    for (int seen = -1; seen != thread_count && !problem;) {
        seen = thread_count;
        if (!for_each_number_in("/proc/self/task", signal_thread)) {
            problem = "the VM has more than 128 threads, or they cannot be listed";
        }
        for (int i = seen; i < thread_count; i++) {
            if (!await_parked(&threads[i], deadline)) problem = "a thread did not stop in 3 s";
        }
    }
    return problem;
}

/*
 * A recursive mutex, such as the dynamic loader's, names its owner by tid, and a revived thread
 * has a new one. A thread that was asleep in the kernel is not inside the loader. The compilers
 * never go there, so a fork need not wait for them.
 */
static bool all_quiet(void) {
    for (struct thread *thread = threads; thread < threads + thread_count; thread++) {
        if (thread->state == PARKED && !thread->idle && !strstr(thread->name, " Compiler")) {
            return false;
        }
    }
    return true;
}

const char *freeze_threads(void) {
    /* Without SA_RESTART, a thread that was asleep shows it by the EINTR it is about to get. */
    struct sigaction action = {.sa_sigaction = park, .sa_flags = SA_SIGINFO};
    sigfillset(&action.sa_mask);
    sigaction(FREEZE_SIGNAL, &action, NULL);

    long deadline = now_ms() + TIMEOUT_MS;
    do {
        const char *problem = park_all(now_ms() + TIMEOUT_MS);
        if (!problem && all_quiet()) return NULL;
        thaw_threads();
        if (problem) return problem;
        nanosleep(&TICK, NULL);
    } while (now_ms() < deadline);
    return "a thread stayed busy for 3 s";
}

void thaw_threads(void) {
    for (int i = 0; i < thread_count; i++) {
        if (threads[i].state == PARKED) set_state(&threads[i], RELEASED);
    }
}

/* Tells the kernel what glibc told it when the thread first started. */
static int resume(void *argument) {
    struct thread *self = argument;
    prctl(PR_SET_NAME, self->name);
    syscall(SYS_set_robust_list, self->robust_list, self->robust_list_size);
    if (&__rseq_size != NULL && __rseq_size > 0) {
        unsigned int size = __rseq_size > RSEQ_AREA_SIZE ? __rseq_size : RSEQ_AREA_SIZE;
        syscall(SYS_rseq, (char *) self->tls + __rseq_offset, size, 0, RSEQ_SIGNATURE);
    }
    _longjmp(self->resume, 1);
}

bool revive_threads(void) {
    int flags = CLONE_VM | CLONE_FS | CLONE_FILES | CLONE_SIGHAND | CLONE_THREAD | CLONE_SYSVSEM
            | CLONE_SETTLS | CLONE_PARENT_SETTID | CLONE_CHILD_CLEARTID;
    for (struct thread *thread = threads; thread < threads + thread_count; thread++) {
        if (thread->state != PARKED) continue;
        void *stack = thread->boot_stack + sizeof thread->boot_stack;
        if (clone(resume, stack, flags, thread, thread->tid_slot, thread->tls, thread->tid_slot)
                < 0) {
            return false;
        }
    }
    return true;
}
