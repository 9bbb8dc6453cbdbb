package com.android.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import android.content.Intent;
import android.os.BatteryManager;

import com.android.server.lights.LightsService;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** From the power supply's files to the broadcasts and the LED. */
class BatteryServiceTest {
    private static final String CAPACITY = "/sys/class/power_supply/battery/capacity";

    @RegisterExtension final SystemProcess mSystem = new SystemProcess();

    @BeforeEach
    void start() throws Exception {
        mSystem.write(CAPACITY, "50");
        mSystem.write("/sys/class/power_supply/ac/online", "0");
        mSystem.start(LightsService.class);
        mSystem.start(BatteryService.class);
    }

    @Test
    void eachLevelIsAStickyBroadcastThatStartsNoApp() throws Exception {
        SystemContext.Broadcast first = mSystem.context.nextBroadcast();
        mSystem.write(CAPACITY, "49");
        Intent second = mSystem.context.nextBroadcast().intent();

        assertThat(first.sticky()).isTrue();
        assertThat(first.intent().getFlags() & Intent.FLAG_RECEIVER_REGISTERED_ONLY).isNotZero();
        assertThat(first.intent().getIntExtra(BatteryManager.EXTRA_LEVEL, -1)).isEqualTo(50);
        assertThat(second.getIntExtra(BatteryManager.EXTRA_LEVEL, -1)).isEqualTo(49);
    }

    @Test
    void aLowBatteryIsBroadcastAndLightsTheLedUntilItIsOkay() throws Exception {
        mSystem.context.actionsSent();

        mSystem.dumpsys("battery", "set", "level", "5");
        assertThat(mSystem.context.actionsSent()).containsExactly("BATTERY_CHANGED", "BATTERY_LOW");
        assertThat(mSystem.read("/sys/class/leds/red/brightness")).isEqualTo("255");

        mSystem.dumpsys("battery", "reset");
        assertThat(mSystem.context.actionsSent())
                .containsExactly("BATTERY_CHANGED", "BATTERY_OKAY");
        assertThat(mSystem.read("/sys/class/leds/red/brightness")).isEqualTo("0");
    }

    @Test
    void theChargerIsAnnouncedWhenItComesAndGoes() throws Exception {
        mSystem.dumpsys("battery", "set", "ac", "1");
        assertThat(mSystem.dumpsys("battery"))
                .contains("UPDATES STOPPED", "status: " + BatteryManager.BATTERY_STATUS_CHARGING);
        mSystem.dumpsys("battery", "unplug");

        assertThat(mSystem.context.actionsSent())
                .filteredOn(action -> !action.equals("BATTERY_CHANGED"))
                .containsExactly("ACTION_POWER_CONNECTED", "ACTION_POWER_DISCONNECTED");
    }

    @Test
    void aLevelThatIsNoPercentageIsRefused() throws Exception {
        assertThatThrownBy(() -> mSystem.dumpsys("battery", "set", "level", "500"))
                .hasMessageContaining("set level 0-100");

        mSystem.write(CAPACITY, "full");
        mSystem.awaitLog("holds 'full', not a percentage");
        assertThat(mSystem.context.actionsSent()).containsExactly("BATTERY_CHANGED");
    }
}
