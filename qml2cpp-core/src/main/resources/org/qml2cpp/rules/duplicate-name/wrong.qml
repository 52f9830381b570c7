import QtQuick 2.15
Store { property int total: 3 }
