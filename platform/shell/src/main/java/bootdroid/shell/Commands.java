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
    private static final Map<String, Command> TABLE =
            Map.ofEntries(
                    entry("[", Condition::inBrackets),
                    entry("am", new Am()),
                    entry("basename", PathTools::basename),
                    entry("bugreport", Bugreport::run),
                    entry("cat", TextTools::cat),
                    entry("chmod", Chmod::run),
                    entry("chown", Chmod::chown),
                    entry("clear", TextTools::clear),
                    entry("cp", CopyTools::cp),
                    entry("cut", Cut::run),
                    entry("date", TimeTools::date),
                    entry("dirname", PathTools::dirname),
                    entry("dmesg", SystemTools::dmesg),
                    entry("dumpsys", Dumpsys::run),
                    entry("echo", TextTools::echo),
                    entry("expr", Expr::run),
                    entry("false", (args, io) -> 1),
                    entry("getprop", SystemTools::getprop),
                    entry("grep", Grep::run),
                    entry("head", TextTools::head),
                    entry("help", Help::run),
                    entry("id", ProcessTools::id),
                    entry("input", Input::run),
                    entry("kill", Signals::kill),
                    entry("ln", PathTools::ln),
                    entry("log", Logcat::log),
                    entry("logcat", Logcat::run),
                    entry("ls", Ls::run),
                    entry("mkdir", FileTools::mkdir),
                    entry("monkey", Monkey::run),
                    entry("mv", CopyTools::mv),
                    entry("pgrep", ProcessTools::pgrep),
                    entry("pidof", ProcessTools::pidof),
                    entry("pm", new Pm()),
                    entry("printf", Printf::run),
                    entry("ps", ProcessTools::ps),
                    entry("pwd", FileTools::pwd),
                    entry("readlink", PathTools::readlink),
                    entry("reboot", SystemTools::reboot),
                    entry("restorecon", Chmod::restorecon),
                    entry("rm", FileTools::rm),
                    entry("sed", Sed::run),
                    entry("seq", TextTools::seq),
                    entry("service", ServiceTools::service),
                    entry("setprop", SystemTools::setprop),
                    entry("settings", SettingsCommand::run),
                    entry("sleep", ProcessTools::sleep),
                    entry("sort", Sort::run),
                    entry("start", (args, io) -> SystemTools.control("ctl.start", args)),
                    entry("stop", (args, io) -> SystemTools.control("ctl.stop", args)),
                    entry("sync", FileTools::sync),
                    entry("tail", TextTools::tail),
                    entry("tee", TextTools::tee),
                    entry("test", Condition::test),
                    entry("touch", FileTools::touch),
                    entry("tr", Tr::run),
                    entry("true", (args, io) -> 0),
                    entry("uniq", Sort::uniq),
                    entry("uptime", TimeTools::uptime),
                    entry("usleep", TimeTools::usleep),
                    entry("wc", TextTools::wc),
                    entry("which", PathTools::which),
                    entry("wm", Wm::run));

    static final Map<String, Command> ALL = Help.addTo(TABLE);

    private Commands() {}

    /** With those that {@link Sh} runs itself, and the programs that are of use by hand. */
    static SortedSet<String> names() {
        SortedSet<String> names = new TreeSet<>(ALL.keySet());
        names.addAll(Builtins.SPECIAL.keySet());
        names.addAll(Builtins.REGULAR.keySet());
        names.addAll(List.of("app_process", "sh"));
        return names;
    }
}
