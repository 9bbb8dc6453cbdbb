package com.android.logd;

import static java.util.Objects.requireNonNull;

import bootdroid.Mirrors;
import bootdroid.log.LogBuffer;
import bootdroid.log.LogEntry;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.MultimapBuilder;

import java.util.List;
import java.util.Set;
import java.util.TreeMap;

/**
 * The entries that logd keeps, numbered as they arrive. Each buffer drops its own oldest when full,
 * so a noisy app cannot push the system's entries out, and no reader holds a writer up.
 */
@Mirrors("system/core/logd/LogBuffer.cpp")
final class LogStore {

    private final TreeMap<Long, LogEntry> mEntries = new TreeMap<>();
    private final ListMultimap<LogBuffer, Long> mNumbers =
            MultimapBuilder.enumKeys(LogBuffer.class).linkedListValues().build();
    private final int[] mSizes = new int[LogBuffer.values().length];
    private long mNext;

    synchronized void add(LogEntry entry) {
        List<Long> numbers = mNumbers.get(entry.buffer());
        numbers.add(mNext);
        mEntries.put(mNext++, entry);
        int id = entry.buffer().id();
        mSizes[id] += entry.bytes().length;
        while (mSizes[id] > LogBuffer.BYTES) {
            mSizes[id] -= requireNonNull(mEntries.remove(numbers.remove(0))).bytes().length;
        }
        notifyAll();
    }

    /** Adds the entries from number {@code from} on, and returns the number to go on from. */
    synchronized long copy(long from, Set<LogBuffer> buffers, List<LogEntry> into) {
        for (LogEntry entry : mEntries.tailMap(from).values()) {
            if (buffers.contains(entry.buffer())) into.add(entry);
        }
        return mNext;
    }

    synchronized void clear(Set<LogBuffer> buffers) {
        mEntries.values().removeIf(entry -> buffers.contains(entry.buffer()));
        for (LogBuffer buffer : buffers) {
            mNumbers.removeAll(buffer);
            mSizes[buffer.id()] = 0;
        }
    }

    synchronized void await(long number) throws InterruptedException {
        while (mNext <= number) wait();
    }
}
