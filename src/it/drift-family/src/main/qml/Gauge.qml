import QtQuick 2.15

@CppType { base: "QQuickPaintedItem" }
Rectangle { }
