package com.android.server.content;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import android.content.ContentResolver;
import android.database.ContentObserver;
import android.net.Uri;

import com.android.server.SystemProcess;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

import java.util.ArrayList;
import java.util.List;

class ContentServiceTest {
    private static final Uri TABLE = Uri.parse("content://a/table");

    @RegisterExtension final SystemProcess mSystem = new SystemProcess();

    private final List<String> mHeard = new ArrayList<>();
    private final ContentResolver mResolver = new ContentResolver(authority -> null);
    private final ContentObserver mObserver =
            new ContentObserver(null) {
                @Override
                public void onChange(boolean selfChange, Uri uri) {
                    mHeard.add(uri.getPath());
                }
            };

    @BeforeEach
    void start() {
        ContentService.main();
    }

    @ParameterizedTest
    @CsvSource({"false, /table /", "true, /table /table/row /"})
    void anObserverHearsOfItsUriAndThoseAboveAndIfItAsksBelow(boolean descendants, String heard) {
        mResolver.registerContentObserver(TABLE, descendants, mObserver);
        for (String changed : List.of("a/table", "a/table/row", "a/", "a/table2", "b/table")) {
            mResolver.notifyChange(Uri.parse("content://" + changed), null);
        }
        assertThat(mHeard).containsExactly(heard.split(" "));
    }

    @Test
    void anObserverHearsNothingOfItsOwnChangeOrAfterItHasLeft() throws Exception {
        mResolver.registerContentObserver(TABLE, false, mObserver);
        assertThat(mSystem.dumpsys("content")).contains("content://a/table");
        mResolver.notifyChange(TABLE, mObserver);
        mResolver.unregisterContentObserver(mObserver);
        mResolver.notifyChange(TABLE, null);

        assertThat(mHeard).isEmpty();
        assertThat(mSystem.dumpsys("content")).doesNotContain("content://a/table");
    }

    @Test
    void aUidMayHaveAThousandObservers() {
        for (int i = 0; i < 1000; i++) mResolver.registerContentObserver(TABLE, false, mObserver);
        assertThatThrownBy(() -> mResolver.registerContentObserver(TABLE, false, mObserver))
                .hasMessageContaining("1000 observers already");
    }
}
