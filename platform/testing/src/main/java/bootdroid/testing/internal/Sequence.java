package bootdroid.testing.internal;

import org.jspecify.annotations.Nullable;

import java.lang.reflect.Executable;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** One run of random calls on both sides, with the objects that those calls have made. */
final class Sequence {
    private static final int MAX_NESTING = 3;

    /** The VM ran out of stack or heap, which says nothing about either side. */
    private static final class Exhausted extends RuntimeException {}

    private record Outcome(@Nullable Object result, @Nullable Throwable thrown, String text) {}

    private final Differential mPlan;
    private final String mTitle;
    private final Random mRandom;
    private final Arguments mArguments;
    private final Set<Member> mCompared;
    private final List<Twin> mObjects = new ArrayList<>();
    private final List<String> mCalls = new ArrayList<>();
    private int mNesting;

    /** Adds to {@code compared} each member from which both sides have returned. */
    Sequence(Differential plan, String title, Random random, Set<Member> compared) {
        mPlan = plan;
        mTitle = title;
        mRandom = random;
        mCompared = compared;
        mArguments = new Arguments(random, plan.values, this::object);
    }

    void run(int calls) {
        try {
            for (int i = 0; i < calls; i++) call(pick(mPlan.choices));
            for (Twin object : mObjects) {
                if (object.ours() != null) check(object.ours(), object.text());
            }
        } catch (Exhausted | StackOverflowError e) {
            // An object may contain itself, or have been asked for a huge capacity.
        }
    }

    private void check(Object ours, String name) {
        try {
            mPlan.check.accept(ours);
        } catch (AssertionError | RuntimeException e) {
            throw failure(name + " fails the check: " + e, e);
        }
    }

    /** Mostly the latest object that fits, so that calls build on each other. */
    private Twin object(Class<?> type) {
        List<Twin> known = mObjects.stream().filter(each -> type.isInstance(each.ours())).toList();
        if (known.isEmpty() || mRandom.nextInt(8) == 0) {
            Twin made = make(type);
            if (made.ours() != null || known.isEmpty()) return made;
        }
        return mRandom.nextBoolean() ? known.get(known.size() - 1) : pick(known);
    }

    private Twin make(Class<?> type) {
        Function<Random, ?> given = mPlan.values.get(type);
        if (given != null) return remember(mArguments.given(given));
        List<Member> makers = mPlan.makersOf(type);
        if (makers.isEmpty() || mNesting == MAX_NESTING) return Twin.NULL;
        mNesting++;
        Twin made = call(pick(makers));
        mNesting--;
        return made;
    }

    private Twin remember(Twin given) {
        Twin named = new Twin(given.ours(), given.theirs(), "v" + mCalls.size());
        mCalls.add(named.text() + " = " + given.text());
        mObjects.add(named);
        return named;
    }

    private Twin call(Member member) {
        Twin receiver = member.needsReceiver() ? object(member.owner()) : Twin.NULL;
        if (member.needsReceiver() && receiver.ours() == null) return Twin.NULL;
        List<Twin> arguments = new ArrayList<>();
        for (Type type : member.ours().getGenericParameterTypes()) {
            Function<Random, ?> given = mPlan.argumentOf(member, arguments.size());
            arguments.add(given == null ? mArguments.next(type) : mArguments.given(given));
        }
        List<@Nullable Object> ourArguments = arguments.stream().map(Twin::ours).toList();
        if (mPlan.avoids(new Differential.Call(member.name(), receiver.ours(), ourArguments))) {
            return Twin.NULL;
        }
        String name = "v" + mCalls.size();
        mCalls.add(
                "%s = %s.%s(%s)"
                        .formatted(
                                name,
                                member.needsReceiver()
                                        ? receiver.text()
                                        : member.owner().getSimpleName(),
                                member.name(),
                                arguments.stream()
                                        .map(Twin::text)
                                        .collect(Collectors.joining(", "))));
        Outcome theirs = invoke(member.theirs(), receiver, arguments, Twin::theirs);
        Outcome ours = invoke(member.ours(), receiver, arguments, Twin::ours);
        if (!ours.text().equals(theirs.text())) {
            throw failure(
                    member + "\n  ours:  " + ours.text() + "\n  6.0.1: " + theirs.text(),
                    ours.thrown() != null ? ours.thrown() : theirs.thrown());
        }
        if (ours.thrown() != null) return Twin.NULL;
        mCompared.add(member);
        Twin result = new Twin(ours.result(), theirs.result(), name);
        if (mPlan.knows(ours.result()) && !(ours.result() instanceof Iterator)) {
            mObjects.add(result);
        }
        return result;
    }

    private static Outcome invoke(
            Executable member,
            Twin receiver,
            List<Twin> arguments,
            Function<Twin, @Nullable Object> side) {
        Object target = side.apply(receiver);
        @Nullable Object[] values = arguments.stream().map(side).toArray();
        try {
            Object result = Member.invoke(member, target, values);
            StringBuilder text = new StringBuilder(Descriptions.of(result));
            if (target != null) text.append(", leaving ").append(Descriptions.of(target));
            // A call may answer through its arguments.
            for (Object value : values) text.append(", ").append(Descriptions.of(value));
            return new Outcome(result, null, Descriptions.withoutIdentities(text.toString()));
        } catch (InvocationTargetException e) {
            Throwable thrown = e.getTargetException();
            if (thrown instanceof VirtualMachineError) throw new Exhausted();
            return new Outcome(null, thrown, "throws " + thrown.getClass().getName());
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("cannot call " + member, e);
        }
    }

    private AssertionError failure(String what, @Nullable Throwable cause) {
        return new AssertionError(
                mTitle + ": " + what + "\nafter\n  " + String.join("\n  ", mCalls), cause);
    }

    private <T> T pick(List<T> choices) {
        return choices.get(mRandom.nextInt(choices.size()));
    }
}
