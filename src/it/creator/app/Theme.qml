pragma Singleton
import QtQuick

@Cpp { }
QtObject {
    property int gap: 4
}
