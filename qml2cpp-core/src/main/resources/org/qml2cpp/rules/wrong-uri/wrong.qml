import QtQuick 2.15
import Media.Player 1.0

Item { Deck { } }
