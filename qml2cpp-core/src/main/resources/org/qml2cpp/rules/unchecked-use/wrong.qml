import QtQuick 2.15
Item { width: typeof player.balance === "undefined" ? 0 : player.balance }
