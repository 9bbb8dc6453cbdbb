<?xml version="1.0" encoding="utf-8"?>
<resources>
    <string name="name">Réal app</string>
    <string name="toast">Show a toast</string>
</resources>
