package bootdroid.emulator;

class ForkBootTest extends BootTest {
    ForkBootTest() {
        super(Device.Mode.FORK);
    }
}
