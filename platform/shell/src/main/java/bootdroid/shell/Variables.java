package bootdroid.shell;

import bootdroid.shell.internal.Arithmetic;
import bootdroid.shell.internal.Parser;
import bootdroid.shell.internal.ShellError;

import org.jspecify.annotations.Nullable;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;

/** A shell's variables. Each is an array, whose element 0 is its plain value. */
final class Variables implements Arithmetic.Store {
    /** In characters, for a value and for all that a command's words expand to. */
    static final int MAX_LENGTH = 4 << 20;

    static final int MAX_ELEMENTS = 65_536;

    /** The values and what {@code typeset} has said of them. */
    static final class Variable {
        final NavigableMap<Integer, String> values = new TreeMap<>();
        boolean exported;
        boolean readOnly;
        boolean integer;

        String value() {
            return values.getOrDefault(0, "");
        }
    }

    /** {@code set -a}. */
    boolean exportAll;

    /** How far {@code getopts} has come in a word. Setting {@code OPTIND} makes it 0. */
    int optionOffset;

    /** The globals, and then the locals of each function that is running. */
    private final List<Map<String, Variable>> mScopes = new ArrayList<>();

    private final Random mRandom = new Random();
    private long mStart = System.nanoTime();

    Variables() {
        push();
    }

    Variables copy() {
        Variables copy = new Variables();
        copy.pop();
        copy.exportAll = exportAll;
        copy.optionOffset = optionOffset;
        copy.mStart = mStart;
        for (Map<String, Variable> scope : mScopes) {
            copy.push();
            for (Map.Entry<String, Variable> entry : scope.entrySet()) {
                Variable twin = copy.local(entry.getKey());
                twin.values.putAll(entry.getValue().values);
                twin.exported = entry.getValue().exported;
                twin.readOnly = entry.getValue().readOnly;
                twin.integer = entry.getValue().integer;
            }
        }
        return copy;
    }

    static String checkName(String name) {
        if (!Parser.isName(name)) throw new ShellError("'" + name + "' is not a variable's name");
        return name;
    }

    void push() {
        mScopes.add(new HashMap<>());
    }

    void pop() {
        mScopes.remove(mScopes.size() - 1);
    }

    /** Makes the variable in the innermost scope, unless it is there. */
    Variable local(String name) {
        return mScopes.get(mScopes.size() - 1).computeIfAbsent(name, key -> new Variable());
    }

    /** Makes it a global, unless some scope has it. */
    Variable declare(String name) {
        return scopeOf(name).computeIfAbsent(name, key -> new Variable());
    }

    NavigableMap<Integer, String> elements(String name) {
        Variable variable = scopeOf(name).get(name);
        return variable == null ? new TreeMap<>() : variable.values;
    }

    @Nullable String get(String name, int index) {
        return switch (name) {
            case "RANDOM" -> Integer.toString(mRandom.nextInt(1 << 15));
            case "SECONDS" ->
                    Long.toString(TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - mStart));
            case "EPOCHREALTIME" -> {
                long now = System.currentTimeMillis();
                yield String.format("%d.%03d000", now / 1000, now % 1000);
            }
            case "_", "BASHPID", "KSHEGID", "KSHGID", "KSHUID", "KSH_MATCH", "PGRP" ->
                    throw new ShellError(ShellError.lacks("$" + name));
            default -> elements(name).get(index);
        };
    }

    String get(String name, String fallback) {
        return Objects.toString(get(name, 0), fallback);
    }

    @Override
    public String read(String name, int index) {
        return Objects.toString(get(name, index), "");
    }

    void set(String name, String value) {
        write(name, 0, value);
    }

    @Override
    public void write(String name, int index, String value) {
        Variable variable = writable(name);
        if (value.length() > MAX_LENGTH) throw new ShellError(name + " is longer than 4 MiB");
        if (index < 0 || index >= MAX_ELEMENTS) {
            throw new ShellError(
                    name + "[" + index + "]: an index goes from 0 to " + (MAX_ELEMENTS - 1));
        }
        if (name.equals("OPTIND")) optionOffset = 0;
        if (name.equals("RANDOM")) mRandom.setSeed(value.hashCode());
        if (name.equals("SECONDS")) {
            mStart = System.nanoTime() - TimeUnit.SECONDS.toNanos(calculate(value));
        }
        variable.values.put(index, variable.integer ? Integer.toString(calculate(value)) : value);
        variable.exported |= exportAll;
    }

    void setElements(String name, List<String> values, boolean append) {
        NavigableMap<Integer, String> elements = writable(name).values;
        if (!append) elements.clear();
        int index = elements.isEmpty() ? 0 : elements.lastKey() + 1;
        for (String value : values) write(name, index++, value);
    }

    /** As in mksh, this uncovers what a local has hidden. */
    void unset(String name) {
        writable(name);
        scopeOf(name).remove(name);
    }

    Variable writable(String name) {
        Variable variable = declare(checkName(name));
        if (variable.readOnly) throw new ShellError("read-only: " + name, 2);
        return variable;
    }

    int calculate(String expression) {
        return Arithmetic.evaluate(expression, this);
    }

    /** Those that have a value. */
    NavigableMap<String, Variable> visible() {
        NavigableMap<String, Variable> all = new TreeMap<>();
        mScopes.forEach(all::putAll);
        all.values().removeIf(variable -> !variable.values.containsKey(0));
        return all;
    }

    Map<String, String> environment() {
        Map<String, String> environment = new HashMap<>();
        visible()
                .forEach(
                        (name, variable) -> {
                            if (variable.exported) environment.put(name, variable.value());
                        });
        return environment;
    }

    private Map<String, Variable> scopeOf(String name) {
        int depth = mScopes.size() - 1;
        while (depth > 0 && !mScopes.get(depth).containsKey(name)) depth--;
        return mScopes.get(depth);
    }
}
