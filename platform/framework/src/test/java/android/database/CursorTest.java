package android.database;

import static bootdroid.testing.internal.Differential.oneOf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.eq;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.times;
import static org.mockito.Mockito.verify;

import android.content.ContentResolver;
import android.net.Uri;
import android.os.Bundle;

import bootdroid.testing.internal.Differential;

import org.junit.jupiter.api.Test;
import org.mockito.ArgumentCaptor;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

class CursorTest {
    /** The same array on both sides, since its text is its identity. */
    private static final byte[] BLOB = {1};

    @Test
    void answersAsAndroidsDoes() {
        Differential.of(
                        1,
                        MatrixCursor.class,
                        MatrixCursor.RowBuilder.class,
                        CursorWrapper.class,
                        CharArrayBuffer.class)
                .using(Bundle.class, "Bundle.new()")
                .values(String[].class, random -> new String[] {"a", "B"})
                .values(String.class, oneOf("a", "b", "B", "t.a", "c"))
                .values(int.class, oneOf(0, 0, 0, 1, 1, 1, 2, -1))
                .values(Object.class, CursorTest::cell)
                .values(
                        Object[].class,
                        random ->
                                random.nextInt(8) == 0
                                        ? new Object[1]
                                        : new Object[] {cell(random), cell(random)})
                .favour(12, "addRow(Object[])", "moveToFirst")
                .favour(
                        3,
                        "getInt",
                        "getShort",
                        "getLong",
                        "getFloat",
                        "getDouble",
                        "getBlob",
                        "getType",
                        "newRow",
                        "copyStringToBuffer")
                .leaveOut(
                        "they need observers or a resolver; see below",
                        "setNotificationUri",
                        "registerContentObserver",
                        "unregisterContentObserver",
                        "registerDataSetObserver",
                        "unregisterDataSetObserver")
                .sequences(400)
                .run();
    }

    private static Object cell(Random random) {
        return oneOf(null, 7, 70_000L, 1.5, 2f, "12", "1.5", "x", true, BLOB).apply(random);
    }

    @Test
    void aCursorWatchesItsUriUntilItIsDeactivatedOrClosed() {
        ContentResolver resolver = mock(ContentResolver.class);
        Uri uri = Uri.parse("content://a");
        List<String> heard = new ArrayList<>();
        Cursor cursor = new CursorWrapper(new MatrixCursor(new String[0]));
        ContentObserver content =
                new ContentObserver(null) {
                    @Override
                    public void onChange(boolean selfChange) {
                        heard.add("content");
                    }
                };
        cursor.registerContentObserver(content);
        cursor.registerDataSetObserver(
                new DataSetObserver() {
                    @Override
                    public void onChanged() {
                        heard.add("changed");
                    }

                    @Override
                    public void onInvalidated() {
                        heard.add("invalidated");
                    }
                });
        assertThatThrownBy(() -> cursor.registerContentObserver(content))
                .isInstanceOf(IllegalStateException.class);
        assertThatThrownBy(() -> cursor.registerDataSetObserver(null))
                .isInstanceOf(IllegalArgumentException.class);

        cursor.setNotificationUri(resolver, uri);
        cursor.deactivate();
        cursor.requery();
        ArgumentCaptor<ContentObserver> own = ArgumentCaptor.forClass(ContentObserver.class);
        verify(resolver, times(2)).registerContentObserver(eq(uri), eq(true), own.capture());
        own.getValue().dispatchChange(false, uri);
        cursor.close();
        own.getValue().dispatchChange(false, uri);
        cursor.unregisterContentObserver(content);

        verify(resolver, times(2)).unregisterContentObserver(any());
        assertThat(heard).containsExactly("invalidated", "changed", "content", "invalidated");
    }
}
