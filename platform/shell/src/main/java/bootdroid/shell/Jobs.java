package bootdroid.shell;

import static java.nio.charset.StandardCharsets.UTF_8;

import bootdroid.shell.internal.Node;
import bootdroid.shell.internal.ShellError;
import bootdroid.shell.internal.Word;
import bootdroid.text.BulkOutputStream;

import com.google.common.collect.Lists;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;

/** What mksh forks for: pipelines, {@code &} and {@code $(...)}. Each gets a copy of the shell. */
final class Jobs {
    private static final int MAX_SUBSTITUTION_BYTES = 1 << 20;
    private static final int MAX_REMEMBERED = 1024;
    private static final int NOT_A_CHILD = 127;

    private Jobs() {}

    /** The last part runs on this thread. Returns the status of each. */
    static List<Integer> pipeline(List<Node> stages, ShellState shell) {
        List<Task> tasks = new ArrayList<>();
        List<Integer> statuses = new ArrayList<>();
        ShellState reader = shell.fork();
        try {
            for (Node stage : stages.subList(0, stages.size() - 1)) {
                Pipe pipe = new Pipe(() -> {});
                ShellState writer = reader;
                writer.descriptors.set(1, OpenFile.writing(null, pipe.out()));
                reader = shell.fork();
                reader.descriptors.set(0, OpenFile.reading(null, pipe.in()));
                tasks.add(start(stage, writer));
            }
            statuses.add(Interpreter.runToEnd(stages.get(stages.size() - 1), reader));
            for (int i = tasks.size() - 1; i >= 0; i--) {
                // On a device, logcat would notice only at the next line of the log.
                if (isLogcat(stages.get(i))) tasks.get(i).signal(Signals.PIPE);
                tasks.get(i).join();
                statuses.add(0, tasks.get(i).status());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            reader.descriptors.close();
            for (Task task : tasks) {
                if (task.status() < 0) task.killTree();
            }
        }
        return statuses;
    }

    static void background(Node command, ShellState shell) {
        ShellState copy = shell.fork();
        copy.descriptors.set(0, OpenFile.reading("/dev/null", InputStream.nullInputStream()));
        Task job = start(command, copy);
        if (shell.jobs.size() >= MAX_REMEMBERED) {
            shell.jobs.stream()
                    .filter(old -> old.status() >= 0)
                    .findFirst()
                    .ifPresent(shell.jobs::remove);
        }
        job.starter = shell;
        job.number = 1;
        for (Task other : shell.jobs) {
            if (other.status() < 0) job.number = other.number + 1;
        }
        shell.jobs.add(job);
        shell.lastJob = job.pid;
    }

    /** Without its last newlines, or any NUL. */
    static String outputOf(Node commands, ShellState shell) {
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        OpenFile sink =
                OpenFile.writing(
                        null,
                        new BulkOutputStream() {
                            @Override
                            public void write(byte[] bytes, int offset, int count)
                                    throws IOException {
                                if (output.size() > MAX_SUBSTITUTION_BYTES) {
                                    throw new IOException("full");
                                }
                                output.write(bytes, offset, count);
                            }
                        });
        ShellState copy = shell.fork();
        copy.descriptors.set(1, sink);
        copy.conditions = 0;
        copy.jobs.addAll(shell.jobs); // For kill $(jobs -p).
        shell.substitutionStatus = Interpreter.runToEnd(withCat(commands), copy);
        try {
            sink.awaitClosed();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        Interpreter.checkSignals(shell); // No command may run with half of the output.
        if (output.size() > MAX_SUBSTITUTION_BYTES) {
            throw new ShellError("the output of $(...) is longer than 1 MiB");
        }
        String text = output.toString(UTF_8).replace("\0", "");
        int end = text.length();
        while (end > 0 && text.charAt(end - 1) == '\n') end--;
        return text.substring(0, end);
    }

    /** {@code wait}. */
    static int await(ShellState shell, List<String> args) throws InterruptedException {
        Builtins.flags(args, "");
        shell.jobs.removeIf(job -> !shell.equals(job.starter));
        List<Integer> pids = new ArrayList<>();
        for (String word : args) pids.add(pidOf(word, shell));
        if (args.isEmpty()) shell.jobs.forEach(job -> pids.add(job.pid));
        int status = 0;
        for (int pid : pids) {
            Task job = shell.jobs.stream().filter(task -> task.pid == pid).findAny().orElse(null);
            status = job == null ? NOT_A_CHILD : shell.task.awaitJob(job, shell);
            if (status < 0) return 128 - status;
            shell.jobs.remove(job);
        }
        return args.isEmpty() ? 0 : status;
    }

    /** Of a pid, {@code %%}, or {@code %NUMBER}. */
    static int pidOf(String word, ShellState shell) {
        if (!word.startsWith("%")) return Arguments.number(word, "pid");
        for (Task job : Lists.reverse(shell.jobs)) {
            if (word.equals("%" + job.number)
                    || (word.matches("%[%+]") && job.pid == shell.lastJob)) {
                return job.pid;
            }
        }
        throw new IllegalArgumentException(word + ": no such job");
    }

    /** {@code jobs}. */
    static int list(ShellState shell, List<String> args, Streams io) {
        boolean pidsOnly = Builtins.flags(args, "lp").containsKey('p');
        new Arguments(args).end();
        for (Task job : shell.jobs) {
            if (job.status() < 0) {
                io.out()
                        .println(
                                pidsOnly
                                        ? job.pid
                                        : "[" + job.number + "] " + job.pid + " Running");
            }
        }
        return 0;
    }

    private static Task start(Node command, ShellState shell) {
        // The copy is a subshell already, and its traps must be the task's.
        Node body = command instanceof Node.Subshell subshell ? subshell.body() : command;
        Task task = new Task(Task.madeUpPid(), shell.task);
        task.command = body;
        shell.task = task;
        Thread thread =
                new Thread(
                        () -> {
                            int status = 1;
                            try {
                                status = Interpreter.runToEnd(body, shell);
                            } finally {
                                task.end(status);
                            }
                        },
                        "job");
        try {
            task.begin(shell, thread);
        } catch (ShellError e) {
            shell.descriptors.close();
            throw e;
        }
        thread.start();
        return task;
    }

    private static boolean isLogcat(Node stage) {
        return stage instanceof Node.Simple simple
                && !simple.words().isEmpty()
                && simple.words().get(0).literal().matches("(/system/bin/)?logcat");
    }

    /** {@code $(<file)} is the file's text. */
    private static Node withCat(Node commands) {
        if (commands instanceof Node.Simple simple
                && simple.words().isEmpty()
                && simple.redirections().size() == 1
                && simple.redirections().get(0).operator.startsWith("<")) {
            Word cat = new Word(List.of(new Word.Text("/system/bin/cat", true)));
            return new Node.Simple(
                    simple.line(), simple.assignments(), List.of(cat), simple.redirections());
        }
        return commands;
    }
}
