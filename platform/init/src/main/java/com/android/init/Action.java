package com.android.init;

import android.os.SystemProperties;

import bootdroid.Mirrors;
import bootdroid.property.PropertyArea;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * An {@code on} section: commands, and when they run. An event joined to a property condition runs
 * only if that holds, as in later releases; 6.0.1 ignores the condition.
 */
@Mirrors(value = "system/core/init/action.cpp", release = "7.0")
final class Action {
    private static final String PROPERTY = "property:";

    final Statement header;
    final List<Statement> commands = new ArrayList<>();

    private final Map<String, String> mConditions = new HashMap<>();
    private String mEvent = "";

    Action(Statement header, Consumer<Problem> problems) {
        this.header = header;
        if (header.argCount() == 0) {
            throw new IllegalArgumentException("actions must have a trigger");
        }
        for (int i = 1; i <= header.argCount(); i += 2) {
            addTrigger(header.arg(i), problems);
            if (i < header.argCount()
                    && (!header.arg(i + 1).equals("&&") || i + 1 == header.argCount())) {
                throw new IllegalArgumentException("triggers must be joined by &&");
            }
        }
    }

    /** The empty event stands for the moment when property triggers come on. */
    boolean firesOnEvent(String event) {
        return mEvent.equals(event) && conditionsHold("");
    }

    boolean firesOnProperty(String name) {
        return mEvent.isEmpty() && mConditions.containsKey(name) && conditionsHold(name);
    }

    private boolean conditionsHold(String justSet) {
        for (Map.Entry<String, String> condition : mConditions.entrySet()) {
            if (!PropertyArea.isLegalName(condition.getKey())) return false;
            String value = SystemProperties.get(condition.getKey());
            boolean isSet = !value.isEmpty() || condition.getKey().equals(justSet);
            if (condition.getValue().equals("*") ? !isSet : !condition.getValue().equals(value)) {
                return false;
            }
        }
        return true;
    }

    private void addTrigger(String trigger, Consumer<Problem> problems) {
        if (trigger.startsWith(PROPERTY)) {
            String[] parts = trigger.substring(PROPERTY.length()).split("=", 2);
            if (parts.length < 2) {
                throw new IllegalArgumentException("'" + trigger + "' is not property:NAME=VALUE");
            }
            String tooNew = PropertyFile.whyTooNew(parts[0]);
            if (tooNew != null) problems.accept(header.warning(tooNew));
            mConditions.put(parts[0], parts[1]);
        } else if (mEvent.isEmpty()) {
            mEvent = trigger;
        } else {
            throw new IllegalArgumentException("an action can wait for one event only");
        }
    }
}
