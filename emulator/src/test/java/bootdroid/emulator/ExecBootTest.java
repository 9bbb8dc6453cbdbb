package bootdroid.emulator;

class ExecBootTest extends BootTest {
    ExecBootTest() {
        super(Device.Mode.EXEC);
    }
}
