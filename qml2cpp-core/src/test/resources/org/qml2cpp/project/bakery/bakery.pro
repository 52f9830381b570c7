TEMPLATE = app
CONFIG += qmltypes
NAME = Bakery
QML_IMPORT_NAME = $${NAME}.App
DEFINES += APP_NAME=\\\"bakery\\\"
include(core/core.pri)
SOURCES += app/main.cpp \
    missing.cpp
SOURCES -= missing.cpp
win32 {
    DEFINES += WINDOWS
} else: DEFINES += OTHER
pages.files = app/pages/Start.qml
pages.base = app
pages.prefix = /qml
RESOURCES += pages
