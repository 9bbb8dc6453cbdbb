package bootdroid.shell;

import android.app.ActivityThread;
import android.content.ComponentName;
import android.content.Intent;
import android.content.pm.ApplicationInfo;
import android.content.pm.IPackageManager;
import android.content.pm.InstrumentationInfo;
import android.content.pm.PackageInfo;
import android.content.pm.PackageManager;
import android.os.RemoteException;
import android.os.ServiceManager;
import android.os.UserManager;

import bootdroid.text.Causes;

import java.io.IOException;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * {@code pm}: lists, installs and changes packages. Clients parse what it prints, so the words and
 * streams are 6.0.1's.
 */
final class Pm implements Command {
    static final List<String> VERBS =
            List.of(
                    "list",
                    "path",
                    "install",
                    "install-create",
                    "install-write",
                    "install-commit",
                    "install-abandon",
                    "uninstall",
                    "enable",
                    "disable",
                    "disable-user",
                    "dump",
                    "clear",
                    "set-home-activity");

    private static final String LIST_TYPE = "type of data to list";
    private static final String NOT_RUNNING =
            "Error: Could not access the Package Manager.  Is the system running?";

    @Override
    public int run(Arguments args, Streams io) throws IOException {
        String verb = args.isEmpty() ? "" : args.next("verb");
        if (!VERBS.contains(verb)) {
            if (!verb.isEmpty()) io.err().println("Error: unknown command '" + verb + "'");
            io.err().print(Help.of("pm"));
            return 1;
        }
        try {
            if (ServiceManager.checkService("package") != null) return run(verb, args, io);
            io.err().println(NOT_RUNNING);
        } catch (Arguments.MissingException e) {
            io.err()
                    .println(
                            e.what.equals(LIST_TYPE)
                                    ? "Error: didn't specify " + e.what
                                    : "Error: no " + e.what + " specified");
        } catch (Arguments.UnknownException e) {
            io.err().println(describe(e));
        } catch (RemoteException e) {
            io.err().println(e + "\n" + NOT_RUNNING);
        } catch (IOException e) {
            if (Thread.currentThread().isInterrupted()) throw e;
            io.err().println("Error: java.io.IOException: " + Causes.of(e));
        } catch (RuntimeException e) {
            io.err().println("Error: " + e);
        }
        return 1;
    }

    /** The same in {@code am}. */
    static String describe(Arguments.UnknownException e) {
        return "Error: Unknown " + (e.word.startsWith("-") ? "option" : "argument") + ": " + e.word;
    }

    private static int run(String verb, Arguments args, Streams io)
            throws IOException, RemoteException {
        IPackageManager packages = ActivityThread.getPackageManager();
        switch (verb) {
            case "list" -> {
                String what = args.next(LIST_TYPE);
                if (!what.matches("packages?|features|permissions|instrumentation|users")) {
                    io.err().println("Error: unknown list type '" + what + "'");
                    return 1;
                }
                list(packages, what, withoutUser(args), io.out());
            }
            case "path" -> {
                PackageInfo pkg = packages.getPackageInfo(packageArgument(args));
                if (pkg == null) return 1;
                io.out().println("package:" + pkg.applicationInfo.sourceDir);
            }
            case "install",
                    "install-create",
                    "install-write",
                    "install-commit",
                    "install-abandon" -> {
                return PmInstall.run(packages, verb, withoutUser(args), io);
            }
            case "uninstall" -> {
                return uninstall(packages, args, io);
            }
            case "clear" -> {
                return clear(packages, packageArgument(args), io);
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
            default ->
                    setEnabled(
                            packages,
                            withoutUser(args).last("package or component"),
                            verb,
                            io.out());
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

    private static void list(
            IPackageManager packages, String what, Arguments args, PrintStream out) {
        if (what.equals("features")) {
            args.end();
            for (String name : packages.getSystemFeatureNames()) out.println("feature:" + name);
            return;
        }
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

    private static int clear(IPackageManager packages, String name, Streams io) {
        try {
            packages.clearApplicationUserData(name);
        } catch (IllegalArgumentException | IllegalStateException e) {
            io.err().println(Causes.of(e) + "\nFailed");
            return 1;
        }
        io.out().println("Success");
        return 0;
    }

    private static int uninstall(IPackageManager packages, Arguments args, Streams io) {
        List<String> words = new ArrayList<>(args.rest());
        int flags = words.remove("-k") ? PackageManager.DELETE_KEEP_DATA : 0;
        String name = packageArgument(new Arguments(words));
        try {
            packages.deletePackage(name, flags);
        } catch (IllegalArgumentException | IllegalStateException e) {
            io.err().println(Causes.of(e) + "\nFailure [DELETE_FAILED_INTERNAL_ERROR]");
            return 1;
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
}
