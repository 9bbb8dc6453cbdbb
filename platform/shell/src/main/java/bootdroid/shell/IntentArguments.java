package bootdroid.shell;

import static java.util.Map.entry;

import android.content.ComponentName;
import android.content.Intent;
import android.net.Uri;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Reads an intent from {@code am}'s arguments. */
final class IntentArguments {
    private static final Map<String, Integer> FLAGS =
            Map.ofEntries(
                    entry("--activity-clear-top", Intent.FLAG_ACTIVITY_CLEAR_TOP),
                    entry("--activity-clear-task", Intent.FLAG_ACTIVITY_CLEAR_TASK),
                    entry("--activity-single-top", Intent.FLAG_ACTIVITY_SINGLE_TOP),
                    entry("--activity-multiple-task", Intent.FLAG_ACTIVITY_MULTIPLE_TASK),
                    entry("--activity-no-history", Intent.FLAG_ACTIVITY_NO_HISTORY),
                    entry("--activity-reorder-to-front", Intent.FLAG_ACTIVITY_REORDER_TO_FRONT),
                    entry(
                            "--activity-reset-task-if-needed",
                            Intent.FLAG_ACTIVITY_RESET_TASK_IF_NEEDED),
                    entry("--activity-task-on-home", Intent.FLAG_ACTIVITY_TASK_ON_HOME),
                    entry("--activity-no-animation", Intent.FLAG_ACTIVITY_NO_ANIMATION),
                    entry(
                            "--activity-exclude-from-recents",
                            Intent.FLAG_ACTIVITY_EXCLUDE_FROM_RECENTS),
                    entry("--receiver-registered-only", Intent.FLAG_RECEIVER_REGISTERED_ONLY),
                    entry("--receiver-foreground", Intent.FLAG_RECEIVER_FOREGROUND),
                    entry("--include-stopped-packages", Intent.FLAG_INCLUDE_STOPPED_PACKAGES),
                    entry("--exclude-stopped-packages", Intent.FLAG_EXCLUDE_STOPPED_PACKAGES));

    private IntentArguments() {}

    /**
     * {@code own} gets each option that is not an intent's, and returns false if it is not the
     * command's either.
     */
    static Intent parse(Arguments args, Predicate<String> own) {
        Intent intent = new Intent();
        String subject = "";
        while (!args.isEmpty()) {
            if (!args.hasOption() && !subject.isEmpty()) args.end();
            if (!args.hasOption()) {
                subject = args.next("intent");
                continue;
            }
            String option = args.next("option");
            switch (option) {
                case "-a" -> intent.setAction(args.next("action"));
                case "-c" -> intent.addCategory(args.next("category"));
                case "-d" -> intent.setDataAndType(Uri.parse(args.next("URI")), intent.getType());
                case "-t" -> intent.setDataAndType(intent.getData(), args.next("type"));
                case "-n" -> intent.setComponent(component(args.next("component")));
                case "-p" -> intent.setPackage(args.next("package"));
                case "-f" -> intent.addFlags(Long.decode(args.next("flags")).intValue());
                case "-e", "--es" -> intent.putExtra(args.next("key"), args.next("value"));
                case "--ei" ->
                        intent.putExtra(args.next("key"), (int) Integer.decode(args.next("value")));
                case "--el" ->
                        intent.putExtra(args.next("key"), (long) Long.decode(args.next("value")));
                case "--ef" ->
                        intent.putExtra(args.next("key"), Float.parseFloat(args.next("value")));
                case "--ez" ->
                        intent.putExtra(
                                args.next("key"),
                                args.next("value").matches("(?i)true|t|[1-9]\\d*"));
                case "--eu" -> intent.putExtra(args.next("key"), Uri.parse(args.next("value")));
                case "--esa" ->
                        intent.putExtra(args.next("key"), items(args).toArray(String[]::new));
                case "--eia" ->
                        intent.putExtra(
                                args.next("key"), items(args).mapToInt(Integer::decode).toArray());
                case "--ela" ->
                        intent.putExtra(
                                args.next("key"), items(args).mapToLong(Long::decode).toArray());
                case "--ecn" ->
                        intent.putExtra(args.next("key"), component(args.next("component")));
                case "--esn" -> intent.putExtra(args.next("key"), (String) null);
                case "--user" -> checkUser(args.next("user"));
                default -> {
                    if (!FLAGS.containsKey(option) && !own.test(option)) {
                        throw Arguments.unknown(option);
                    }
                    intent.addFlags(FLAGS.getOrDefault(option, 0));
                }
            }
        }
        if (!subject.isEmpty()) applySubject(intent, subject);
        if (intent.filterEquals(new Intent())) {
            throw new IllegalArgumentException("No intent supplied");
        }
        return intent;
    }

    static ComponentName component(String text) {
        ComponentName component = ComponentName.unflattenFromString(text);
        if (component == null) throw new IllegalArgumentException("Bad component name: " + text);
        return component;
    }

    static void checkUser(String user) {
        if (!List.of("0", "current", "all").contains(user)) {
            throw new IllegalArgumentException("there is no user " + user);
        }
    }

    /** A comma with a backslash before it is part of an item. */
    private static Stream<String> items(Arguments args) {
        return Stream.of(args.next("values").split("(?<!\\\\),"))
                .map(item -> item.replace("\\,", ","));
    }

    /** A URI is viewed, and a component or a package launched. */
    private static void applySubject(Intent intent, String subject) {
        boolean isUri = subject.contains(":");
        if (isUri) {
            intent.setDataAndType(Uri.parse(subject), intent.getType());
        } else if (subject.contains("/")) {
            intent.setComponent(component(subject));
        } else {
            intent.setPackage(subject);
        }
        if (intent.getAction() != null) return;
        intent.setAction(isUri ? Intent.ACTION_VIEW : Intent.ACTION_MAIN);
        if (!isUri && intent.getCategories() == null) intent.addCategory(Intent.CATEGORY_LAUNCHER);
    }
}
