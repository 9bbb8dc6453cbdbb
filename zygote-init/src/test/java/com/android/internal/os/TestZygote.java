package com.android.internal.os;

import static java.nio.charset.StandardCharsets.UTF_8;

import android.content.res.Resources;
import android.net.LocalSocket;
import android.net.LocalSocketAddress;
import android.system.Os;

import com.android.runtime.AndroidRuntime;

import bootdroid.net.internal.SocketFiles;
import bootdroid.os.Children;
import bootdroid.os.Descriptors;
import bootdroid.os.Spawn;
import bootdroid.os.Vm;
import bootdroid.testing.TestDevice;
import bootdroid.testing.internal.TestLog;
import bootdroid.testing.internal.TestRuntimeFiles;

import org.newsclub.net.unix.AFSocketType;

import java.io.BufferedReader;
import java.io.DataInputStream;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** A real zygote on a device that has nothing else, and the client's end of its socket. */
final class TestZygote implements AutoCloseable {
    /** Stands in for app_process, which is in the module above. */
    public static final class Runtime extends AndroidRuntime {
        static boolean sBinderStarted;
        private List<String> mArgs;

        public static void main(String[] argv) throws IOException {
            Runtime runtime = new Runtime();
            List<String> args = List.of(argv);
            int wrapper = args.indexOf(WrapperInit.class.getName());
            runtime.mArgs = args.subList(wrapper + 1, args.size());
            if (wrapper < 0) {
                runtime.start(ZygoteInit.class.getName(), args, true);
            } else {
                runtime.start(RuntimeInit.class.getName(), List.of("application"), false);
            }
        }

        @Override
        protected void onVmCreated() {}

        @Override
        public void onStarted() throws IOException {
            callMain(WrapperInit.class, mArgs);
        }

        @Override
        public void onZygoteInit() {
            sBinderStarted = true;
        }
    }

    /** Stands in for sh and for a wrapper: prints the command, and runs what is quoted in it. */
    public static final class Shell {
        public static void main(String[] argv) throws IOException {
            System.out.println("command=" + argv[1]);
            List<String> words =
                    Pattern.compile("'([^']*)'")
                            .matcher(argv[1])
                            .results()
                            .map(word -> word.group(1))
                            .toList();
            if (argv[1].startsWith("lazy")) return;
            FileDescriptor pipe = Descriptors.of(Integer.parseInt(Os.getenv("BOOTDROID_KEEP_FDS")));
            System.out.println("wrapper=" + Os.getpid());
            Children.await(new Spawn(words).keep(pipe).exec());
        }
    }

    /** zygote's reply, and what the child has printed as {@code NAME=VALUE}. */
    record Started(int pid, boolean usingWrapper, Map<String, String> report) {}

    final TestDevice device;
    final TestLog log;
    TestDevice.Child process;

    private final Map<String, String> mEnvironment;

    TestZygote(Path directory) throws IOException {
        device = new TestDevice(directory);
        log = new TestLog();
        mEnvironment = new HashMap<>(TestRuntimeFiles.install(device));
        device.write("/system/bin/app_process", "#!java " + Runtime.class.getName());
        device.write("/system/bin/sh", "#!java " + Shell.class.getName());
        device.write(
                "/system/etc/preloaded-classes",
                "# A comment\n\n " + Report.class.getName() + "\nno.Such\n");
        pack("/system/framework/framework.jar", "/", "android/R.class");
        pack(
                Resources.SYSTEM_APK,
                "/image" + Resources.SYSTEM_APK + "/",
                "AndroidManifest.xml",
                "res/drawable/sym_def_app_icon.svg",
                "res/values/colors.xml",
                "res/values/public.xml");
    }

    TestZygote withFork() throws IOException {
        TestRuntimeFiles.installForkLibrary();
        return this;
    }

    /** Does init's part. */
    TestZygote launch(String... args) throws Exception {
        FileDescriptor socket = SocketFiles.bind("/dev/socket/zygote", AFSocketType.SOCK_STREAM);
        mEnvironment.put("ANDROID_SOCKET_zygote", Integer.toString(Descriptors.number(socket)));
        List<String> argv = new ArrayList<>(List.of(args));
        argv.add(0, "/system/bin/app_process");
        Vm vm =
                new Vm(
                        Vm.forPrograms().classPath(),
                        List.of("-Dandroid.vm.process=zygote", TestRuntimeFiles.COVERAGE));
        process = device.start(new Spawn(argv).environment(mEnvironment).keep(socket), vm);
        Os.close(socket);
        return this;
    }

    /** The same, and waits until zygote serves. */
    TestZygote start(String... args) throws Exception {
        launch(Stream.concat(Stream.of("--abi-list=jvm"), Stream.of(args)).toArray(String[]::new));
        log.await("Accepting command socket connections");
        return this;
    }

    LocalSocket send(String bytes, FileDescriptor... descriptors) throws IOException {
        LocalSocket socket = new LocalSocket();
        socket.connect(new LocalSocketAddress("zygote", LocalSocketAddress.Namespace.RESERVED));
        socket.setFileDescriptorsForSend(descriptors);
        socket.getOutputStream().write(bytes.getBytes(UTF_8));
        return socket;
    }

    static String request(String... args) {
        return args.length + 1 + "\n--runtime-args\n" + String.join("\n", args) + "\n";
    }

    /** Asks for a child whose output goes to a pipe, and reads that to its end. */
    Started run(String... args) throws Exception {
        FileDescriptor[] pipe = Os.pipe2(0);
        try (LocalSocket socket = send(request(args), pipe[0], pipe[1], pipe[1]);
                BufferedReader output =
                        new BufferedReader(
                                new InputStreamReader(new FileInputStream(pipe[0]), UTF_8))) {
            Os.close(pipe[1]);
            DataInputStream reply = new DataInputStream(socket.getInputStream());
            return new Started(reply.readInt(), reply.readBoolean(), Report.read(output.lines()));
        }
    }

    /** SIGTERM lets zygote's VM write its coverage. */
    @Override
    public void close() {
        if (process != null) {
            ProcessHandle.of(process.pid()).ifPresent(ProcessHandle::destroy);
            Children.await(process.pid());
        }
        device.close();
        log.close();
    }

    private void pack(String archive, String prefix, String... names) throws IOException {
        try (ZipOutputStream zip =
                new ZipOutputStream(Files.newOutputStream(device.write(archive, "")))) {
            for (String name : names) {
                zip.putNextEntry(new ZipEntry(name));
                Resources.class.getResourceAsStream(prefix + name).transferTo(zip);
            }
        }
    }
}
