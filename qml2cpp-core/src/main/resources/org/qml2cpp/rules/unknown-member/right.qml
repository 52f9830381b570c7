import QtQuick 2.15
Item { width: player.volume }
