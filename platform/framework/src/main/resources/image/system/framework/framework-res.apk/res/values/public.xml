<?xml version="1.0" encoding="utf-8"?>
<!-- The ids that android.R has, and that compiled apps therefore use. -->
<resources>
    <public type="color" name="background_dark" id="0x0106000e" />
    <public type="color" name="background_light" id="0x0106000f" />
    <public type="drawable" name="sym_def_app_icon" id="0x01080093" />
    <public type="id" name="content" id="0x01020002" />
    <public type="id" name="empty" id="0x01020004" />
    <public type="id" name="list" id="0x0102000a" />
    <public type="id" name="text1" id="0x01020014" />
    <public type="id" name="text2" id="0x01020015" />
    <public type="layout" name="list_content" id="0x01090014" />
    <public type="layout" name="simple_list_item_1" id="0x01090003" />
    <public type="layout" name="simple_list_item_2" id="0x01090004" />
    <public type="layout" name="simple_spinner_item" id="0x01090008" />
    <public type="layout" name="simple_spinner_dropdown_item" id="0x01090009" />
    <public type="string" name="cancel" id="0x01040000" />
    <public type="string" name="no" id="0x01040009" />
    <public type="string" name="ok" id="0x0104000a" />
    <public type="string" name="yes" id="0x01040013" />
</resources>
