<?xml version="1.0" encoding="utf-8"?>
<resources>
    <color name="background_dark">#ff000000</color>
    <color name="background_light">#ffffffff</color>
</resources>
