package bootdroid.shell;

import android.app.ActivityManagerNative;
import android.app.ActivityThread;
import android.content.ComponentName;
import android.content.Context;
import android.content.Intent;
import android.content.pm.PackageManager;
import android.content.pm.ResolveInfo;
import android.hardware.display.IDisplayManager;
import android.hardware.input.InputManager;
import android.os.DropBoxManager;
import android.view.KeyEvent;

import bootdroid.binder.Required;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;

/**
 * {@code monkey [-p PACKAGE]... [-c CATEGORY]... [-s SEED] [-v] [--throttle MILLIS] [--pct-KIND
 * PERCENT]... [--ignore-crashes] [--ignore-timeouts] COUNT}: starts an app, and then taps, goes
 * back and switches apps at random. It stops at the first crash or ANR.
 */
final class Monkey {
    /** The percentage of each kind of event, unless {@code --pct-KIND} gives another. */
    private static final Map<String, Integer> USUAL_SHARES =
            Map.of("appswitch", 10, "syskeys", 20, "touch", 70);

    private final List<String> mPackages = new ArrayList<>();
    private final List<String> mCategories = new ArrayList<>();
    private final Set<String> mIgnored = new HashSet<>();
    private final List<Intent> mLaunches = new ArrayList<>();
    private final Map<String, Integer> mShares = new HashMap<>();
    private final PrintStream mOut;
    private long mSeed = System.currentTimeMillis();
    private boolean mVerbose;
    private int mThrottle;

    private Monkey(Arguments args, PrintStream out) {
        mOut = out;
        while (args.hasOption()) {
            String option = args.next("option");
            switch (option) {
                case "-p" -> mPackages.add(args.next("package"));
                case "-c" -> mCategories.add(args.next("category"));
                case "-s" -> mSeed = Long.parseLong(args.next("seed"));
                case "-v" -> mVerbose = true;
                case "--throttle" -> mThrottle = args.nextNumber("time");
                case "--pct-appswitch", "--pct-syskeys", "--pct-touch" ->
                        mShares.put(
                                option.substring("--pct-".length()), args.nextNumber("percentage"));
                case "--ignore-crashes" -> mIgnored.add("crash");
                case "--ignore-timeouts" -> mIgnored.add("anr");
                default -> throw Arguments.unknown(option);
            }
        }
        shareOutTheRest();
        for (String category :
                mCategories.isEmpty() ? List.of(Intent.CATEGORY_LAUNCHER) : mCategories) {
            Intent wanted = new Intent(Intent.ACTION_MAIN).addCategory(category);
            for (ResolveInfo match :
                    new PackageManager(ActivityThread.getPackageManager())
                            .queryIntentActivities(wanted, 0)) {
                if (!mPackages.isEmpty()
                        && !mPackages.contains(match.getComponentInfo().packageName)) {
                    continue;
                }
                mLaunches.add(
                        new Intent(wanted)
                                .setComponent(match.getComponentInfo().getComponentName())
                                .addFlags(
                                        Intent.FLAG_ACTIVITY_NEW_TASK
                                                | Intent.FLAG_ACTIVITY_RESET_TASK_IF_NEEDED));
            }
        }
    }

    static int run(Arguments args, Streams io) throws InterruptedException {
        Monkey monkey = new Monkey(args, io.out());
        return monkey.play(Arguments.number(args.last("count"), "count"));
    }

    private void shareOutTheRest() {
        long rest = 100 - mShares.values().stream().mapToLong(Integer::longValue).sum();
        Map<String, Integer> open = new HashMap<>(USUAL_SHARES);
        open.keySet().removeAll(mShares.keySet());
        int usual = open.values().stream().mapToInt(Integer::intValue).sum();
        if (rest < 0 || (rest > 0 && usual == 0)) {
            throw new IllegalArgumentException("the percentages must add up to 100");
        }
        open.forEach((kind, share) -> mShares.put(kind, (int) rest * share / usual));
    }

    private int play(int count) throws InterruptedException {
        if (mLaunches.isEmpty()) {
            mOut.println("** No activities found to run, monkey aborted.");
            return 1;
        }
        say(":Monkey: seed=" + mSeed + " count=" + count);
        Random random = new Random(mSeed);
        DropBoxManager dropBox = new DropBoxManager();
        long seen = System.currentTimeMillis();
        for (int done = 1; done <= count; done++) {
            inject(random, done == 1);
            Thread.sleep(mThrottle);
            for (DropBoxManager.Entry report = dropBox.getNextEntry(null, seen);
                    report != null;
                    report = dropBox.getNextEntry(null, seen)) {
                seen = report.getTimeMillis();
                String kind = report.getTag().replaceFirst(".*_app_", "");
                if (!List.of("crash", "anr").contains(kind) || mIgnored.contains(kind)) continue;
                mOut.println(
                        (kind.equals("anr") ? "// NOT RESPONDING: " : "// CRASH: ")
                                + report.getText(1000)
                                        .replaceFirst("Process: ", "")
                                        .replace("\n", "\n// "));
                mOut.println(
                        "** Monkey aborted due to error.\nEvents injected: "
                                + done
                                + "\n** System appears to have crashed at event "
                                + done
                                + " of "
                                + count
                                + " using seed "
                                + mSeed);
                return 1;
            }
        }
        mOut.println("Events injected: " + count);
        say("// Monkey finished");
        return 0;
    }

    private void inject(Random random, boolean first) {
        int dice = random.nextInt(100) - mShares.getOrDefault("appswitch", 0);
        if (first || dice < 0 || !isInAllowedApp()) {
            Intent launch = mLaunches.get(random.nextInt(mLaunches.size()));
            say(":Switch: " + launch);
            ActivityManagerNative.getDefault().startActivityAndWait(launch);
        } else if (dice < mShares.getOrDefault("syskeys", 0)) {
            say(":Sending Key: KEYCODE_BACK");
            InputManager.getInstance().injectKey(KeyEvent.KEYCODE_BACK);
        } else {
            // Views fill a screen from the top.
            IDisplayManager display =
                    Required.service(Context.DISPLAY_SERVICE, IDisplayManager.class);
            int x = random.nextInt(display.getWidth());
            int y = random.nextInt(display.getHeight() / 2);
            say(":Sending Touch: (" + x + "," + y + ")");
            InputManager.getInstance().injectTap(x, y);
        }
    }

    private boolean isInAllowedApp() {
        ComponentName top = ActivityManagerNative.getDefault().getTopActivity();
        return mPackages.isEmpty() || (top != null && mPackages.contains(top.getPackageName()));
    }

    private void say(String line) {
        if (mVerbose) mOut.println(line);
    }
}
