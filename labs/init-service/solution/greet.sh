#!/system/bin/sh
echo "hello $(getprop debug.greet) from $(id)" >/data/local/tmp/greeting
