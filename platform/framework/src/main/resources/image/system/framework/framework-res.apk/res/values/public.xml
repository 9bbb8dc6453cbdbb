<?xml version="1.0" encoding="utf-8"?>
<!-- The ids that android.R has, and that compiled apps therefore use. -->
<resources>
    <public type="color" name="background_dark" id="0x0106000e" />
    <public type="color" name="background_light" id="0x0106000f" />
    <public type="drawable" name="sym_def_app_icon" id="0x01080093" />
</resources>
