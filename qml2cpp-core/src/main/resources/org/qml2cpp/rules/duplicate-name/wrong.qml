import QtQuick 2.15
import App 1.0
Store { property int total: 3 }
