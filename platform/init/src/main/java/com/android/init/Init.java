package com.android.init;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.file.StandardOpenOption.WRITE;
import static java.util.Objects.requireNonNull;

import android.os.SystemProperties;
import android.system.ErrnoException;
import android.system.Os;

import bootdroid.Mirrors;
import bootdroid.debug.internal.DebugPlan;
import bootdroid.debug.internal.Jdwp;
import bootdroid.debug.internal.JdwpRecord;
import bootdroid.init.internal.DaemonRehearsal;
import bootdroid.os.DevicePaths;
import bootdroid.os.Exec;
import bootdroid.os.FirstStage;
import bootdroid.os.Fork;
import bootdroid.os.Isolation;
import bootdroid.os.Poll;
import bootdroid.os.ProcessStat;
import bootdroid.os.Program;
import bootdroid.os.SignalPipe;
import bootdroid.os.Vm;

import java.io.FileDescriptor;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * The first process. It runs the commands of {@code /init.rc}, starts the services and restarts
 * them, and is the only writer of properties. All that is one loop, on one thread.
 *
 * <p>Android's init is pid 1 and never ends. This one is pid 1 only under {@code --isolate}, and
 * takes the device with it when it ends. Its arguments stand in for the kernel's command line:
 * {@code NAME=VALUE} sets a property, and {@code --attached} makes the end of stdin a shutdown.
 */
@Mirrors("system/core/init/init.cpp")
public final class Init {
    private static final int PR_SET_CHILD_SUBREAPER = 36;
    private static final int STAT_SESSION = 6;

    private final ActionQueue mActions = new ActionQueue();
    private final Supervisor mServices = new Supervisor(mActions);
    private final PropertyService mProperties = new PropertyService(mActions, mServices);
    private final Builtins mBuiltins = new Builtins(mActions, mServices, mProperties);
    private final SignalPipe mChildEnded = SignalPipe.open("CHLD");
    private final SignalPipe mTerminate = SignalPipe.open("TERM");

    private Init() throws IOException {}

    public static void main(String[] args) throws IOException, ErrnoException {
        Program.requireDevice(Init.class);
        // The terminal's Ctrl-C is for the bootdroid command alone. After a reboot this is done
        // already.
        if (requireNonNull(ProcessStat.of(Os.getpid())).field(STAT_SESSION) != Os.getpid()) {
            Os.setsid();
        }
        Os.prctl(PR_SET_CHILD_SUBREAPER, 1, 0, 0, 0); // Orphans come here, as they would to pid 1.
        Os.umask(0077);
        Path lockFile = DevicePaths.resolve("/.bootdroid/lock");
        try (FileChannel lock = FileChannel.open(lockFile, WRITE)) {
            int pid = Integer.getInteger(Isolation.HOST_PID_PROPERTY, Os.getpid());
            lock.truncate(lock.write(ByteBuffer.wrap((pid + "\n").getBytes(US_ASCII))));
            lock.lock(1, 1, false); // Tells the host that the device is running.
            restartForDebugger(lockFile);
            DaemonRehearsal.begin(); // Ours, to save time.
            Init init = new Init();
            int status = init.run(List.of(args));
            if (init.mBuiltins.powerRequest().equals("reboot")) {
                System.setProperty(Vm.POWER_ON_PROPERTY, Long.toString(System.nanoTime()));
                Exec.restartIn(Vm.forPrograms(), lockFile);
            }
            FirstStage.giveFilesBack();
            Runtime.getRuntime().halt(status);
        }
    }

    /** A daemon that init forks has the debugging agent only if init's own VM has. */
    private static void restartForDebugger(Path lockFile) throws IOException {
        if (!DebugPlan.isOn() || Jdwp.isLoaded()) return;
        boolean forks = Fork.obstacle() == null;
        if (forks ? DebugPlan.namesAProgram() : DebugPlan.names("/init")) {
            Exec.restartIn(
                    new Vm(Vm.forPrograms().classPath(), Jdwp.vmOptions("/init", forks)), lockFile);
        }
    }

    /** Returns the exit status, once no other process of the device is left. */
    private int run(List<String> args) {
        try {
            boot(args);
            loop(args.contains("--attached"));
            return 0;
        } catch (IOException e) {
            Kmsg.log("cannot go on: " + e.getMessage());
            return 1;
        } finally {
            mServices.killAll();
        }
    }

    private void boot(List<String> args) throws IOException {
        Kmsg.log("init started!");
        if (Fork.obstacle() != null) Kmsg.log("starting processes with exec: " + Fork.obstacle());
        for (String shared : List.of("/dev/binder", JdwpRecord.DIRECTORY)) {
            FileCommands.mkdir(new Statement("", 0, List.of("mkdir", shared, "1777")));
        }
        // Not sticky: any process may take over the name of a socket that has closed.
        FileCommands.mkdir(new Statement("", 0, List.of("mkdir", "/dev/socket/abstract", "0777")));
        mProperties.setFromCommandLine(args);
        mProperties.load("/default.prop", "*");

        RcParser rc = new RcParser(Kmsg::report);
        rc.parse(DevicePaths.resolve("/init.rc"), "/init.rc");
        rc.parseRemaining("/system/etc/init"); // As since 7.0. No edit to init.rc can lose these.
        mActions.define(rc.actions);
        mServices.define(rc.services, mProperties);

        mActions.trigger("early-init");
        mActions.trigger("init");
        mActions.trigger(
                SystemProperties.get("ro.bootmode").equals("charger") ? "charger" : "late-init");
        mActions.queuePropertyTriggers();
    }

    /** One command, the restarts that are due, then whatever has happened; and again. */
    private void loop(boolean attached) throws IOException {
        while (!mTerminate.drain()) {
            Statement command = mServices.isWaitingForExec() ? null : mActions.nextCommand();
            if (command != null) mBuiltins.execute(command);
            if (!mBuiltins.powerRequest().isEmpty()) return;
            int untilRestart = mServices.restartDue();
            boolean busy = mActions.hasWork() && !mServices.isWaitingForExec();

            List<FileDescriptor> fds = new ArrayList<>(List.of(mChildEnded.fd(), mTerminate.fd()));
            fds.addAll(mProperties.clients.descriptors());
            if (attached) fds.add(FileDescriptor.in);
            int wait = untilRestart < 0 ? Kmsg.TRIM_INTERVAL_MILLIS : untilRestart;
            List<FileDescriptor> ready =
                    Poll.readable(fds, busy ? 0 : mProperties.clients.limit(wait));
            Kmsg.trim();

            if (ready.contains(FileDescriptor.in)) return;
            if (mChildEnded.drain()) mServices.reap();
            mProperties.clients.serve(ready);
        }
    }
}
