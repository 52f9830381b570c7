import QtQuick 2.15

// Never loaded. Each name here is one that C++, moc or the generated code has a use for, and it must compile.
Item {
    enum Nasty { Nasty, QString, Q_OBJECT, DOMAIN }
    enum QString { A }
    enum NastyModel { A }

    property var item; property var wrapper; property var value; property var qmlBridge
    property int m_nastyModel; property int _; property int $; property int tr; property int assert

    signal sent(int parent, int qmlBridge, var m_nastyModel, int _t1, int qint64, int time_t, int staticMetaObject)
    signal qt_metacall()

    @Cpp { name: "Upper" } function upper(QVariant) { }
    @Cpp { name: "QmlIndex" } function index() { }
    function operator(NastyGenerated) { }
    function twice(a, a) { }

    onXChanged: {
        c_b.value = c_b.default = c_b.linux = c_b.errno = c_b.signals = 1
        c_b.long = 2; c_b.parent = null; c_b.m_value = 3
        c_b.connect(1); c_b.setValue(2); c_b.export(c_b.value, [1]); c_b.event(x); c_b.emit(); c_b.f(value, parent)
    }

    Connections { target: c_b; function onDone(value, parent, m_value, _a) { } }

    Item { objectName: "item" }
    Item { objectName: "!!!" }
    Item { objectName: "???" }
    Item { objectName: "9"; property int qmlObject; signal context(int functor, int context); function object(object) { } }

    ListView {
        model: c_m
        delegate: Item {
            x: model.value + model.newValue + model.data + model.parent + model.count + model.rows + model.Row
                + model.class + model["a b"] + model.withValue + model.position + model.Name + model.name
            onXChanged: { c_m.rows(); c_m.at(1); c_m.refresh(c_m.value); c_m.replace({}) }
        }
    }
}
