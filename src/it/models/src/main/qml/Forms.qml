import QtQuick 2.15
import QtQuick.Controls 2.15
import QtQml.Models 2.15
import Qt.labs.qmlmodels 1.0

// One view for each way to write a delegate. Each shows the one role that only it uses.
Column {
    component Inline: Text { text: inComponent }
    component Lines: ListView { width: 100; height: 40 }

    width: 200
    height: 900

    Component { id: byId; Text { text: model["byIndex"] } }

    Lines { model: c_all; delegate: Text { text: model.dotted } }
    Lines { model: c_all; delegate: Text { required property string declared; text: declared } }
    Lines { model: c_all; delegate: byId }
    Lines { model: c_all; delegate: Inline { } }
    Lines { model: c_all; delegate: Cell { } }
    Lines { model: c_all; delegate: Loader { source: "Loaded.qml" } }
    Lines { model: DelegateModel { model: c_all; delegate: Text { text: inDelegateModel } } }
    Lines {
        model: c_all
        delegate: DelegateChooser { role: "chooser"; DelegateChoice { roleValue: "chooser"; Text { text: inChoice } } }
    }
    Lines {
        model: c_all
        section { property: "group"; delegate: Text { text: section } }
        delegate: Item { height: 1 }
    }
    Column { Repeater { model: c_all; Text { text: defaultChild } } }
    Listing { entries: c_all; Text { text: throughAlias } }
    Grid2 { rowModel: c_all; columns: [GridColumn { content: Text { property var model; text: model.inColumn } }] }
    GridView { width: 100; height: 20; model: c_all; delegate: Text { text: inGrid } }
    PathView { width: 100; height: 40; model: c_all; path: Path { startY: 20; PathLine { x: 50; y: 20 } } delegate: Text { text: onPath } }
    TableView { width: 100; height: 20; model: c_all; delegate: Text { text: inTable } }
    Tumbler { height: 40; visibleItemCount: 1; model: c_all; delegate: Text { text: inTumbler } }
    ComboBox { indicator: null; id: box; visible: false; model: c_all; textRole: "asText"; valueRole: "asValue" }
    Text { text: box.currentText + " " + box.currentValue }
    Instantiator { id: maker; model: c_all; QtObject { property string made: instantiated } }
    Text { text: maker.object ? maker.object.made : "" }
    Column { Repeater { model: c_names; Text { text: modelData } } }
}
