package com.android.server.am;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatNoException;

import android.content.IContentProvider;
import android.content.pm.ProviderInfo;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

import java.util.concurrent.CompletableFuture;

/** The activity manager only introduces a client to a content provider. */
class ProviderTest extends Fixture {
    private final ProviderInfo mInfo = mPackages.provider(mPackages.app, "notes");

    @BeforeEach
    void bootToHome() {
        boot();
    }

    @Test
    void theClientWaitsUntilTheProvidersProcessHasStartedAndPublishedIt() {
        CompletableFuture<IContentProvider> wanted = askAsHome();
        assertThat(wanted).isNotDone();

        settle();

        assertThat(wanted).isCompletedWithValue(app("app").provider);
        assertThat(mService.getContentProvider("notes")).isSameAs(app("app").provider);
        assertThat(started()).containsExactly("home", "app");
    }

    @Test
    void aProviderIsRankedAsHighAsItsClient() {
        askAsHome();
        settle();

        assertThat(dump("processes")).containsPattern("fore +\\d+:app/u0a1 \\(provider\\)");
        assertThat(dump("providers")).containsSubsequence("authority=notes", "-> 5000001:home");
    }

    @Test
    void aProcessThatDoesNotPublishInTenSecondsIsKilledAndTheClientGetsNull() {
        mSilent.add("app");
        CompletableFuture<IContentProvider> wanted = askAsHome();
        app("app").attach();
        advance(9_999);
        assertThat(wanted).isNotDone();

        advance(1);

        assertThat(mKilled).containsExactly("app");
        assertThat(wanted).isCompletedWithValue(null);
    }

    @Test
    void eitherOfItsPermissionsOpensAProvider() {
        mInfo.readPermission = "READ";
        mInfo.writePermission = "WRITE";
        assertThatExceptionOfType(SecurityException.class)
                .isThrownBy(this::askAsHome)
                .withMessageContaining("opening provider");

        mPackages.grant("WRITE", HOME_UID);

        assertThatNoException().isThrownBy(this::askAsHome);
    }

    @Test
    void anUnknownAuthorityGivesNull() {
        assertThat(mService.getContentProvider("nothing")).isNull();
    }

    /** getContentProvider would block on this. */
    private CompletableFuture<IContentProvider> askAsHome() {
        return mService.mProviderMap.getContentProviderLocked(
                "notes", HOME_UID, mService.getProcessRecordLocked("home", HOME_UID));
    }
}
