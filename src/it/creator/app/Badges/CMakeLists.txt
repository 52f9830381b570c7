qt_add_library(badges STATIC)
qt_add_qml_module(badges URI Badges VERSION 1.0 QML_FILES Badge.qml)
