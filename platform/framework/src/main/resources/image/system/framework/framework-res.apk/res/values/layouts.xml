<?xml version="1.0" encoding="utf-8"?>
<resources>
    <item type="layout" name="simple_spinner_item">@layout/simple_list_item_1</item>
    <item type="layout" name="simple_spinner_dropdown_item">@layout/simple_list_item_1</item>
</resources>
