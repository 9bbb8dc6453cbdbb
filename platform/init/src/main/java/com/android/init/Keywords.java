package com.android.init;

import bootdroid.Mirrors;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;

import java.util.Locale;
import java.util.function.Consumer;

/**
 * The words that may start a line in a section: 6.0.1's with their fewest arguments, and others'.
 */
@Mirrors("system/core/init/keywords.h")
enum Keywords {
    COMMAND(
            """
            bootchart_init:0 chmod:2 chown:2 class_reset:1 class_start:1 class_stop:1 copy:2
            domainname:1 enable:1 exec:1 export:2 hostname:1 ifup:1 insmod:1 installkey:1
            load_persist_props:0 load_system_props:0 loglevel:1 mkdir:1 mount:3 mount_all:1
            powerctl:1 restart:1 restorecon:1 restorecon_recursive:1 rm:1 rmdir:1 setprop:2
            setrlimit:3 setusercryptopolicies:1 start:1 stop:1 swapon_all:1 symlink:1 sysclktz:1
            trigger:1 verity_load_state:0 verity_update_state:0 wait:1 write:2""",
            """
            bootchart chdir chroot class_reset_post_data class_restart class_start_post_data
            copy_per_line enter_default_mount_ns exec_background exec_start init_user0
            interface_restart interface_start interface_stop load_all_props load_exports
            mark_post_data parse_apex_configs perform_apex_config readahead remount_userdata setcon
            setenforce setkey setsebool swapoff umount umount_all update_linker_config
            wait_for_prop"""),
    OPTION(
            """
            class:1 console:0 critical:0 disabled:0 group:1 ioprio:2 keycodes:1 oneshot:0
            onrestart:1 seclabel:1 setenv:2 socket:3 user:1 writepid:1""",
            """
            capabilities capability enter_namespace file gentle_kill interface memcg.limit_in_bytes
            memcg.limit_percent memcg.limit_property memcg.soft_limit_in_bytes memcg.swappiness
            namespace oom_score_adjust override priority reboot_on_failure restart_period rlimit
            shared_kallsyms shutdown sigstop stdio_to_kmsg task_profiles timeout_period updatable""");

    private final ImmutableMap<String, String> mOwn;
    private final ImmutableSet<String> mOfOtherReleases;

    Keywords(String own, String ofOtherReleases) {
        Splitter words = Splitter.on(CharMatcher.whitespace());
        mOwn = ImmutableMap.copyOf(words.withKeyValueSeparator(':').split(own));
        mOfOtherReleases = ImmutableSet.copyOf(words.split(ofOtherReleases));
    }

    /** Throws for a line that no release accepts. */
    void check(Statement statement, Consumer<Problem> problems) {
        String keyword = statement.keyword();
        String kind = name().toLowerCase(Locale.ROOT);
        String fewest = mOwn.get(keyword);
        if (fewest != null) {
            int needed = Integer.parseInt(fewest);
            if (statement.argCount() >= needed) return;
            String problem =
                    keyword + " requires " + needed + (needed == 1 ? " argument" : " arguments");
            // Since 11, these two can find the fstab by themselves.
            if (!keyword.endsWith("_all")) throw new IllegalArgumentException(problem);
            problems.accept(statement.warning(problem + " in Android 6.0.1"));
        } else if (mOfOtherReleases.contains(keyword)) {
            problems.accept(
                    statement.warning(
                            "the " + kind + " '" + keyword + "' is not in Android 6.0.1"));
        } else {
            throw new IllegalArgumentException("invalid " + kind + " '" + keyword + "'");
        }
    }
}
