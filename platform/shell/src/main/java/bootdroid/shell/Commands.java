package bootdroid.shell;

import static java.util.Map.entry;

import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * The table of the shell's commands. On Android each is a program; a VM for each would make every
 * line slow.
 */
final class Commands {
    static final Map<String, Command> ALL =
            Map.ofEntries(
                    entry("[", Condition::inBrackets),
                    entry("am", new Am()),
                    entry("cat", TextTools::cat),
                    entry("chmod", FileTools::chmod),
                    entry("cp", CopyTools::cp),
                    entry("dmesg", SystemTools::dmesg),
                    entry("dumpsys", Dumpsys::run),
                    entry("echo", TextTools::echo),
                    entry("false", (args, io) -> 1),
                    entry("getprop", SystemTools::getprop),
                    entry("grep", Grep::run),
                    entry("head", TextTools::head),
                    entry("help", Commands::help),
                    entry("id", ProcessTools::id),
                    entry("input", Input::run),
                    entry("kill", Signals::kill),
                    entry("log", Logcat::log),
                    entry("logcat", Logcat::run),
                    entry("ls", Ls::run),
                    entry("mkdir", FileTools::mkdir),
                    entry("monkey", Monkey::run),
                    entry("mv", CopyTools::mv),
                    entry("pidof", ProcessTools::pidof),
                    entry("pm", new Pm()),
                    entry("ps", ProcessTools::ps),
                    entry("pwd", FileTools::pwd),
                    entry("reboot", SystemTools::reboot),
                    entry("rm", FileTools::rm),
                    entry("service", ServiceTools::service),
                    entry("setprop", SystemTools::setprop),
                    entry("settings", SettingsCommand::run),
                    entry("sleep", ProcessTools::sleep),
                    entry("start", (args, io) -> SystemTools.control("ctl.start", args)),
                    entry("stop", (args, io) -> SystemTools.control("ctl.stop", args)),
                    entry("tail", TextTools::tail),
                    entry("test", Condition::test),
                    entry("touch", FileTools::touch),
                    entry("true", (args, io) -> 0),
                    entry("wc", TextTools::wc));

    private Commands() {}

    /** With those that {@link Sh} runs itself, and the programs that are of use by hand. */
    static SortedSet<String> names() {
        SortedSet<String> names = new TreeSet<>(ALL.keySet());
        names.addAll(Builtins.SPECIAL.keySet());
        names.addAll(Builtins.REGULAR.keySet());
        names.addAll(List.of("app_process", "sh"));
        return names;
    }

    private static int help(Arguments args, Streams io) {
        args.end();
        io.out().println("Commands: " + String.join(" ", names()));
        return 0;
    }
}
