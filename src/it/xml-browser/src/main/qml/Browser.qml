import QtQuick 2.15
import QtQml.Models 2.15

ListView {
    function enter(row: int) {
        // DelegateModel counts the rows twice if they arrive while its rootIndex is being set.
        c_elements.fetchMore(level.modelIndex(row))
        level.rootIndex = level.modelIndex(row)
    }

    width: 200
    height: 200

    model: DelegateModel {
        id: level

        @CppModel { name: "Elements"; kind: "tree" }
        @CppRole { name: "tag"; type: "string" }
        @CppRole { name: "element"; cppType: "QDomElement"; include: "domElement.h" }
        model: c_elements
        delegate: Text { text: tag + (hasModelChildren ? "+" : "") }
    }
}
