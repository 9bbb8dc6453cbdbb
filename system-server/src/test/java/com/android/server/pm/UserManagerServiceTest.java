package com.android.server.pm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.android.server.SystemProcess;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** User 0, the only one. */
class UserManagerServiceTest {
    @RegisterExtension final SystemProcess mSystem = new SystemProcess();

    @Test
    void theUsersNameOutlivesSystemServer() {
        assertThat(new UserManagerService().getUserName()).isEqualTo("Owner");

        new UserManagerService().setUserName("<Reader & co>");

        assertThat(new UserManagerService().getUserName()).isEqualTo("<Reader & co>");
    }

    @Test
    void aNewNameNeedsAPermissionAndMayHave100Characters() {
        UserManagerService users = new UserManagerService();

        mSystem.assertNeeds("MANAGE_USERS", () -> users.setUserName("Mallory"));
        assertThatThrownBy(() -> users.setUserName("x".repeat(101)))
                .hasMessageContaining("100 characters");
    }

    @Test
    void aDamagedFileDoesNotStopTheBoot() throws Exception {
        mSystem.write("/data/system/users/0.xml", "<user");

        assertThat(new UserManagerService().getUserName()).isEqualTo("Owner");
        assertThat(mSystem.log())
                .anyMatch(line -> line.contains("Error reading /data/system/users/0.xml"));
    }
}
