INCLUDEPATH += $$PWD/include
HEADERS += $$files($$PWD/include/*.h)
SOURCES += $$PWD/src/oven.cpp
