import QtQuick 2.15

@Cpp { ignore: true }
Item { property int number }
