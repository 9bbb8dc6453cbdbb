package android.os;

import static java.nio.charset.StandardCharsets.UTF_8;

import android.content.Context;

import com.android.internal.os.IDropBoxManagerService;

import bootdroid.Differs;
import bootdroid.binder.Parcelables;
import bootdroid.binder.Required;

import org.jspecify.annotations.Nullable;

import java.io.Closeable;

/**
 * Reports, such as crashes and ANRs, that outlive a boot. Anyone may add one; reading needs
 * READ_LOGS.
 */
public class DropBoxManager {
    /** One report. */
    public static class Entry implements Parcelable, Closeable {
        public static final Creator<Entry> CREATOR =
                Parcelables.creator(
                        Entry.class,
                        in -> new Entry(Required.string(in), in.readLong(), Required.string(in)));

        private final String mTag;
        private final long mTimeMillis;
        private final String mText;

        public Entry(String tag, long millis, String text) {
            mTag = tag;
            mTimeMillis = millis;
            mText = text;
        }

        public String getTag() {
            return mTag;
        }

        public long getTimeMillis() {
            return mTimeMillis;
        }

        public String getText(int maxBytes) {
            byte[] bytes = mText.getBytes(UTF_8);
            return new String(bytes, 0, Math.min(maxBytes, bytes.length), UTF_8);
        }

        /** Android's may hold a file. */
        @Override
        public void close() {}

        @Override
        public void writeToParcel(Parcel out, int flags) {
            out.writeString(mTag);
            out.writeLong(mTimeMillis);
            out.writeString(mText);
        }
    }

    private final IDropBoxManagerService mService =
            Required.service(Context.DROPBOX_SERVICE, IDropBoxManagerService.class);

    @Differs("protected in 6.0.1")
    public DropBoxManager() {}

    public void addText(String tag, String data) {
        mService.add(tag, data);
    }

    /** The first after {@code msec} with this tag, or with null any tag. */
    public @Nullable Entry getNextEntry(@Nullable String tag, long msec) {
        return mService.getNextEntry(tag, msec);
    }
}
