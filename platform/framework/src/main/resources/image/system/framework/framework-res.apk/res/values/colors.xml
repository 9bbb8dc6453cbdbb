<?xml version="1.0" encoding="utf-8"?>
<resources>
    <color name="background_dark" id="0x0106000e">#ff000000</color>
    <color name="background_light" id="0x0106000f">#ffffffff</color>
</resources>
