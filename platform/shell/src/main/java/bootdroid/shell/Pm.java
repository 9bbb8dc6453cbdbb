package bootdroid.shell;

import android.app.ActivityThread;
import android.content.ComponentName;
import android.content.Intent;
import android.content.pm.ApplicationInfo;
import android.content.pm.IPackageInstallObserver2;
import android.content.pm.IPackageManager;
import android.content.pm.InstrumentationInfo;
import android.content.pm.PackageInfo;
import android.content.pm.PackageManager;
import android.os.RemoteException;
import android.os.UserManager;

import bootdroid.binder.AidlStub;
import bootdroid.text.Causes;

import org.jspecify.annotations.Nullable;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** {@code pm}: lists, installs and changes packages. */
final class Pm implements Command {
    static final List<String> VERBS =
            List.of(
                    "list",
                    "path",
                    "install",
                    "uninstall",
                    "enable",
                    "disable",
                    "disable-user",
                    "dump",
                    "clear",
                    "set-home-activity");

    @Override
    public int run(Arguments args, Streams io) throws IOException, RemoteException {
        String verb = args.next("one of " + VERBS);
        if (!VERBS.contains(verb)) throw Arguments.unknown(verb);
        IPackageManager packages = ActivityThread.getPackageManager();
        switch (verb) {
            case "list" -> list(packages, withoutUser(args), io.out());
            case "path" -> {
                PackageInfo pkg = packages.getPackageInfo(packageArgument(args));
                if (pkg == null) return 1;
                io.out().println("package:" + pkg.applicationInfo.sourceDir);
            }
            case "install" -> {
                return install(packages, args, io);
            }
            case "uninstall" -> {
                return uninstall(packages, args, io);
            }
            case "clear" -> {
                packages.clearApplicationUserData(packageArgument(args));
                io.out().println("Success");
            }
            case "set-home-activity" -> {
                packages.addPreferredActivity(
                        new Intent(Intent.ACTION_MAIN).addCategory(Intent.CATEGORY_HOME),
                        IntentArguments.component(packageArgument(args)));
                io.out().println("Success");
            }
            case "dump" -> {
                return Dumpsys.dump("package", List.of(packageArgument(args)), io);
            }
            default -> setEnabled(packages, packageArgument(args), verb, io.out());
        }
        return 0;
    }

    /** Takes {@code [--user USER] NAME}. */
    static String packageArgument(Arguments args) {
        return withoutUser(args).last("package");
    }

    /** Takes all the words, and returns those but {@code --user USER}. */
    private static Arguments withoutUser(Arguments args) {
        List<String> others = new ArrayList<>();
        while (!args.isEmpty()) {
            String word = args.next("argument");
            if (word.equals("--user")) {
                IntentArguments.checkUser(args.next("user"));
            } else {
                others.add(word);
            }
        }
        return new Arguments(others);
    }

    private static void list(IPackageManager packages, Arguments args, PrintStream out) {
        String what = args.next("packages, permissions, instrumentation or users");
        if (what.equals("permissions")) {
            args.end();
            out.println("All Permissions:\n");
            for (String name : packages.getAllPermissions()) out.println("permission:" + name);
            return;
        }
        if (what.equals("instrumentation")) {
            String target = args.nextOr("");
            args.end();
            for (InstrumentationInfo info : packages.queryInstrumentation()) {
                if (!target.isEmpty() && !target.equals(info.targetPackage)) continue;
                String name = new ComponentName(info.packageName, info.name).flattenToShortString();
                out.println("instrumentation:" + name + " (target=" + info.targetPackage + ")");
            }
            return;
        }
        if (what.equals("users")) {
            args.end();
            out.println("Users:\n\tUserInfo{0:" + new UserManager().getUserName() + ":13} running");
            return;
        }
        if (!what.matches("packages?")) throw Arguments.unknown(what);
        Set<Character> options = args.options("fdes3").keySet();
        String filter = args.nextOr("");
        args.end();
        for (String name : packages.getInstalledPackages()) {
            PackageInfo pkg = name.contains(filter) ? packages.getPackageInfo(name) : null;
            if (pkg == null) continue;
            int setting = packages.getEnabledSetting(name, null);
            boolean enabled =
                    setting == PackageManager.COMPONENT_ENABLED_STATE_DEFAULT
                            ? pkg.applicationInfo.enabled
                            : setting == PackageManager.COMPONENT_ENABLED_STATE_ENABLED;
            boolean system = (pkg.applicationInfo.flags & ApplicationInfo.FLAG_SYSTEM) != 0;
            if (options.contains(enabled ? 'd' : 'e') || options.contains(system ? '3' : 's')) {
                continue;
            }
            out.println(
                    "package:"
                            + (options.contains('f') ? pkg.applicationInfo.sourceDir + "=" : "")
                            + name);
        }
    }

    /** {@code -} is stdin. {@code -g} grants all permissions, which happens here anyway. */
    private static int install(IPackageManager packages, Arguments given, Streams io)
            throws IOException {
        Arguments args = withoutUser(given);
        Set<Character> options = args.options("rdtg").keySet();
        int flags =
                (options.contains('r') ? PackageManager.INSTALL_REPLACE_EXISTING : 0)
                        | (options.contains('d') ? PackageManager.INSTALL_ALLOW_DOWNGRADE : 0)
                        | (options.contains('t') ? PackageManager.INSTALL_ALLOW_TEST : 0);
        String file = args.last("APK");
        if (!file.equals("-") && !Files.isRegularFile(io.resolve(file))) {
            return fail("INSTALL_FAILED_INVALID_URI", file + " is not a file", io);
        }
        Observer observer = new Observer(io);
        try (InputStream apk = io.open(file);
                InputPipe pipe = new InputPipe(apk)) {
            packages.installPackage(pipe.end(), flags, observer);
        }
        return observer.mStatus;
    }

    private static int uninstall(IPackageManager packages, Arguments args, Streams io) {
        List<String> words = new ArrayList<>(args.rest());
        int flags = words.remove("-k") ? PackageManager.DELETE_KEEP_DATA : 0;
        String name = packageArgument(new Arguments(words));
        try {
            packages.deletePackage(name, flags);
        } catch (IllegalArgumentException | IllegalStateException e) {
            return fail("DELETE_FAILED_INTERNAL_ERROR", Causes.of(e), io);
        }
        io.out().println("Success");
        return 0;
    }

    private static void setEnabled(
            IPackageManager packages, String name, String verb, PrintStream out) {
        int state =
                switch (verb) {
                    case "enable" -> PackageManager.COMPONENT_ENABLED_STATE_ENABLED;
                    case "disable" -> PackageManager.COMPONENT_ENABLED_STATE_DISABLED;
                    default -> PackageManager.COMPONENT_ENABLED_STATE_DISABLED_USER;
                };
        ComponentName component = ComponentName.unflattenFromString(name);
        packages.setEnabledSetting(
                component == null ? name : component.getPackageName(),
                component == null ? null : component.getClassName(),
                state);
        out.println(
                (component == null ? "Package " + name : "Component " + component.toShortString())
                        + " new state: "
                        + verb.replace("able", "abled"));
    }

    private static int fail(String name, String reason, Streams io) {
        io.err().println(reason);
        io.out().println("Failure [" + name + "]");
        return 1;
    }

    /** Runs on the thread that waits in installPackage. */
    private static final class Observer extends AidlStub implements IPackageInstallObserver2 {
        private final Streams mIo;
        private int mStatus;

        Observer(Streams io) {
            mIo = io;
        }

        @Override
        public void onProgress(String message) {
            mIo.err().println(message);
        }

        @Override
        public void onPackageInstalled(@Nullable String failure, String message) {
            if (failure == null) mIo.out().println("Success");
            if (failure != null) mStatus = fail(failure, message, mIo);
        }
    }
}
