// The properties and signals of a live QML object, found by name.
// The name of a QML type changes from run to run, so no signature is ever spelt out.

#ifndef QML2CPP_BASE_QMLMEMBERS_H
#define QML2CPP_BASE_QMLMEMBERS_H

#include "qmlArguments.h"
#include "qmlCalls.h"

#include <QQmlProperty>

#include <deque>
#include <vector>

namespace qml2cpp {

/// A property. Its user must know that the object is still there.
class LiveProperty
{
public:
    LiveProperty() = default;
    LiveProperty(QObject *object, const char *name);

    bool exists() const { return m_index >= 0; }
    int index() const { return m_index; }
    int type() const { return m_type; }
    const QQmlProperty &handle() const { return m_property; }

    /// Whether it is a list, which only write() can fill.
    bool isList() const { return m_kind == Kind::Values || m_kind == Kind::Objects; }

    QVariant read() const;

    /// Acts like an assignment in QML, which removes any binding.
    void write(const Value &value) const;

    /// The value in the form that the engine takes as this property's first. A list may lose its elements.
    QVariant fit(const QVariant &value) const;

    /// Whether it has a binding of the kind that Qt 6 keeps in the C++ object.
    bool hasCppBinding() const;

private:
    enum class Kind { Plain, Var, Values, Objects };

    void refuse(const QVariant &value) const;

    QQmlProperty m_property;
    int m_index = -1;
    int m_type = QMetaType::UnknownType;
    Kind m_kind = Kind::Plain;
};

/// Receives signals whose signatures are known only at run time.
class SignalRelay : public QObject
{
public:
    using QObject::QObject;

    QMetaObject::Connection relay(QObject *sender, const QMetaMethod &signal, Receiver receiver);
    void relay(const LiveProperty &property, Receiver receiver);

    /// Delivers nothing from now on.
    void mute() { m_muted = true; }

    /// Whether a receiver is running, with QML's signal handlers perhaps further up the stack.
    bool isDelivering() const { return m_depth > 0; }

    int qt_metacall(QMetaObject::Call call, int id, void **data) override;

private:
    struct Slot
    {
        std::vector<int> types;
        Receiver receiver;
    };

    int add(Slot slot);

    std::deque<Slot> m_slots;
    int m_depth = 0;
    bool m_muted = false;
};

} // namespace qml2cpp

#endif
