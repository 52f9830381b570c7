# An application that knows nothing of qml2cpp, but for the last two lines.
cmake_minimum_required(VERSION 3.16)
project(player NONE)
add_custom_target(player ALL COMMAND ${CMAKE_COMMAND} -E echo "the player is built")
include("${LINT_MODULE}")
qml2cpp_lint(player)
