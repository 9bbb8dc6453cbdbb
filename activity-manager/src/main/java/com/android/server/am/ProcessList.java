package com.android.server.am;

import org.jspecify.annotations.Nullable;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The processes, from the least recently used to the most, and the scale of oom_adj: the higher,
 * the sooner killed.
 */
final class ProcessList {
    static final int SYSTEM_ADJ = -16;
    static final int PERSISTENT_PROC_ADJ = -12;
    static final int FOREGROUND_APP_ADJ = 0;
    static final int VISIBLE_APP_ADJ = 1;
    static final int PERCEPTIBLE_APP_ADJ = 2;
    static final int SERVICE_ADJ = 5;
    static final int HOME_APP_ADJ = 6;
    static final int PREVIOUS_APP_ADJ = 7;
    static final int CACHED_APP_MIN_ADJ = 9;
    static final int CACHED_APP_MAX_ADJ = 15;
    static final int UNKNOWN_ADJ = 16;

    static final int MAX_CACHED_APPS = 32;

    private final Map<String, ProcessRecord> mLru = new LinkedHashMap<>();

    @Nullable ProcessRecord get(String processName, int uid) {
        return mLru.get(ProcessRecord.keyOf(processName, uid));
    }

    @Nullable ProcessRecord withPid(int pid) {
        for (ProcessRecord app : mLru.values()) {
            if (app.pid == pid && pid != 0) return app;
        }
        return null;
    }

    /** A copy, the most recently used first. */
    List<ProcessRecord> all() {
        List<ProcessRecord> all = new ArrayList<>(mLru.values());
        Collections.reverse(all);
        return all;
    }

    void add(ProcessRecord app) {
        mLru.put(app.key(), app);
    }

    void markUsed(ProcessRecord app) {
        if (remove(app)) add(app);
    }

    boolean contains(ProcessRecord app) {
        return mLru.get(app.key()) == app;
    }

    boolean remove(ProcessRecord app) {
        return mLru.remove(app.key(), app);
    }
}
