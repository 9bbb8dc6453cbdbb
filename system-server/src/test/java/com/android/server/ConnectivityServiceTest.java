package com.android.server;

import static org.assertj.core.api.Assertions.assertThat;

import android.net.ConnectivityManager;
import android.net.IConnectivityManager;
import android.net.LocalServerSocket;
import android.net.LocalSocket;
import android.net.NetworkInfo;

import bootdroid.hardware.NetdWire;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

import java.io.IOException;

/** The test plays netd. */
class ConnectivityServiceTest {
    @RegisterExtension final SystemProcess mSystem = new SystemProcess();

    @Test
    void theActiveNetworkIsTheBestThatIsUpAndIsFoundAgainAfterEachEvent() throws Exception {
        LocalServerSocket socket = SystemProcess.listen("netd");
        new ConnectivityService(mSystem.context).onStart();
        IConnectivityManager connectivity =
                mSystem.service("connectivity", IConnectivityManager.class);
        // This stays open, since the service would otherwise look for netd until the VM ends.
        LocalSocket netd = socket.accept();

        report(netd, "rmnet0 up", "wlan0 up");
        assertThat(mSystem.context.nextBroadcast().sticky()).isTrue();
        assertThat(mSystem.dumpsys("connectivity")).contains("Active default network: wlan0");
        assertThat(connectivity.getAllNetworkInfo())
                .map(NetworkInfo::getExtraInfo)
                .containsExactly("wlan0", "rmnet0");
        mSystem.assertNeeds("ACCESS_NETWORK_STATE", connectivity::getAllNetworkInfo);

        NetdWire.write(netd, "600 Iface linkstate wlan0 down");
        report(netd, "rmnet0 up", "wlan0 down");
        assertThat(hasNoConnectivity()).isFalse();
        assertThat(mSystem.dumpsys("connectivity")).contains("Active default network: rmnet0");

        NetdWire.write(netd, "600 Iface linkstate rmnet0 down");
        report(netd, "rmnet0 down", "wlan0 down");
        assertThat(hasNoConnectivity()).isTrue();
    }

    private boolean hasNoConnectivity() throws InterruptedException {
        return mSystem.context
                .nextBroadcast()
                .intent()
                .getBooleanExtra(ConnectivityManager.EXTRA_NO_CONNECTIVITY, false);
    }

    /** Answers the service's questions about interfaces, each given as "NAME STATE". */
    private static void report(LocalSocket netd, String... interfaces) throws IOException {
        String sequence = expect(netd, "interface list");
        for (String each : interfaces) {
            NetdWire.write(netd, "110 " + sequence + " " + each.split(" ")[0]);
        }
        NetdWire.write(netd, "200 " + sequence + " Interface list completed");
        for (String each : interfaces) {
            String[] nameAndState = each.split(" ");
            sequence = expect(netd, "interface getcfg " + nameAndState[0]);
            NetdWire.write(
                    netd, "213 " + sequence + " 00:00:00:00:00:00 0.0.0.0 0 " + nameAndState[1]);
        }
    }

    /** Returns the command's sequence number. */
    private static String expect(LocalSocket netd, String command) throws IOException {
        String[] message = NetdWire.read(netd).split(" ", 2);
        assertThat(message[1]).isEqualTo(command);
        return message[0];
    }
}
