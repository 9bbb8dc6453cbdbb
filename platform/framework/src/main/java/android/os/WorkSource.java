package android.os;

import bootdroid.binder.Parcelables;
import bootdroid.binder.Required;

import com.google.common.base.Joiner;
import com.google.common.primitives.Ints;

import org.jspecify.annotations.Nullable;

import java.util.Set;
import java.util.TreeSet;

/** The uids on whose behalf something is done, which Android charges for its use of the battery. */
public class WorkSource implements Parcelable {
    public static final Creator<WorkSource> CREATOR =
            Parcelables.creator(WorkSource.class, WorkSource::read);

    private final Set<Integer> mUids = new TreeSet<>();

    public WorkSource() {}

    public WorkSource(int uid) {
        mUids.add(uid);
    }

    public WorkSource(@Nullable WorkSource orig) {
        if (orig != null) mUids.addAll(orig.mUids);
    }

    public void clear() {
        mUids.clear();
    }

    public void set(@Nullable WorkSource other) {
        mUids.retainAll(other == null ? Set.of() : other.mUids);
        if (other != null) add(other);
    }

    /** Returns whether this has changed, as does {@link #remove}. */
    public boolean add(WorkSource other) {
        return mUids.addAll(other.mUids);
    }

    public boolean remove(WorkSource other) {
        return !mUids.isEmpty() && mUids.removeAll(Set.copyOf(other.mUids));
    }

    public boolean diff(WorkSource other) {
        return !mUids.equals(other.mUids);
    }

    @Override
    public boolean equals(@Nullable Object o) {
        return o instanceof WorkSource other && !diff(other);
    }

    @Override
    public int hashCode() {
        int hash = 0;
        for (int uid : mUids) hash = Integer.rotateLeft(hash, 4) ^ uid;
        return hash;
    }

    @Override
    public void writeToParcel(Parcel dest, int flags) {
        dest.writeIntArray(Ints.toArray(mUids));
    }

    @Override
    public String toString() {
        return "WorkSource{" + Joiner.on(", ").join(mUids) + "}";
    }

    private static WorkSource read(Parcel in) {
        WorkSource source = new WorkSource();
        source.mUids.addAll(Ints.asList(Required.value(in.createIntArray())));
        return source;
    }
}
