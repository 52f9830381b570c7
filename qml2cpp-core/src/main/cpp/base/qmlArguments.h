// The arguments of a signal, as the types that the receiver wants.

#ifndef QML2CPP_BASE_QMLARGUMENTS_H
#define QML2CPP_BASE_QMLARGUMENTS_H

#include "qmlValues.h"

#include <functional>

namespace qml2cpp {

class Arguments
{
public:
    Arguments(const int *types, void **data) : m_types(types), m_data(data) { }

    template <typename T>
    T at(std::size_t position) const
    {
        const int type = m_types[position];
        const void *data = m_data[position + 1];
        if (type == Value::exactType<T>())
            return *static_cast<const T *>(data);
        return fromQml<T>(type == QMetaType::UnknownType ? QVariant() : variantOf(type, data));
    }

private:
    const int *m_types;
    void **m_data;
};

using Receiver = std::function<void(const Arguments &)>;

} // namespace qml2cpp

#endif
