package bootdroid.shell;

import static android.system.OsConstants.SIGTERM;

import android.os.SystemProperties;
import android.system.ErrnoException;
import android.system.Os;

import bootdroid.os.AndroidIds;
import bootdroid.os.DevicePaths;
import bootdroid.os.ProcessStat;
import bootdroid.os.ProcessTable;
import bootdroid.property.PropertyArea;
import bootdroid.shell.Command.Streams;

import java.io.IOException;
import java.nio.file.Files;

/** The small commands, for processes and properties. */
final class Toolbox {
    private static final int STAT_VSIZE = 23;
    private static final int STAT_RSS = 24;
    private static final int PAGE_KB = 4;

    private Toolbox() {}

    static int ps(Arguments args, Streams io) {
        args.end();
        String format = "%-9s %-7s %-7s %-8s %-7s %s %s%n";
        io.out().printf(format, "USER", "PID", "PPID", "VSIZE", "RSS", "S", "NAME");
        for (ProcessStat process : ProcessTable.list()) {
            if (process.hasEnded()) continue;
            String user = AndroidIds.nameOf(ProcessTable.identify(process.pid()).uid());
            io.out()
                    .printf(
                            format,
                            user,
                            process.pid(),
                            process.ppid(),
                            process.field(STAT_VSIZE) / 1024,
                            process.field(STAT_RSS) * PAGE_KB,
                            process.state(),
                            process.name());
        }
        return 0;
    }

    static int kill(Arguments args, Streams io) throws IOException {
        int signal = SIGTERM;
        if (args.hasOption()) {
            String option = args.next("signal");
            if (!option.matches("-[0-9]{1,2}")) throw Arguments.unknown(option);
            signal = -Integer.parseInt(option);
        }
        try {
            do {
                Os.kill(args.nextNumber("pid"), signal);
            } while (!args.isEmpty());
            return 0;
        } catch (ErrnoException e) {
            throw new IOException(Os.strerror(e.errno), e);
        }
    }

    static int getprop(Arguments args, Streams io) throws IOException {
        String name = args.nextOr("");
        String fallback = args.isEmpty() ? "" : args.next("default");
        args.end();
        if (name.isEmpty()) {
            PropertyArea.open()
                    .all()
                    .forEach((key, value) -> io.out().println("[" + key + "]: [" + value + "]"));
        } else {
            io.out().println(SystemProperties.get(name, fallback));
        }
        return 0;
    }

    static int setprop(Arguments args, Streams io) throws IOException {
        String name = args.next("name");
        String value = args.next("value");
        args.end();
        SystemProperties.set(name, value);
        if (name.startsWith("ctl.") || SystemProperties.get(name).equals(value)) return 0;
        throw new IOException("init refused to set " + name + "; dmesg says why");
    }

    /** {@code start} and {@code stop}. With no service, they mean the runtime. */
    static int control(String property, Arguments args) throws IOException {
        String service = args.nextOr("zygote");
        args.end();
        SystemProperties.set(property, service);
        if (SystemProperties.get("init.svc." + service).isEmpty()) {
            throw new IOException("no such service '" + service + "'");
        }
        return 0;
    }

    static int dmesg(Arguments args, Streams io) throws IOException {
        args.end();
        Files.copy(DevicePaths.resolve("/dev/kmsg"), io.out());
        return 0;
    }

    static int echo(Arguments args, Streams io) {
        io.out().println(String.join(" ", args.rest()));
        return 0;
    }
}
