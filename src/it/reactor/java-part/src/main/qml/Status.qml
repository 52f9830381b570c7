import QtQuick 2.15

// Generated while the other module is, for a team downstream.
Item { }
