# Preloads CMake's cache with the flags under which generated code must compile.
set(QT_VERSION_MAJOR "$ENV{QT_VERSION_MAJOR}" CACHE STRING "From tools/with-qt")
set(CMAKE_CXX_FLAGS "-Wall -Wextra -Wpedantic -Wshadow -Werror -DQT_NO_KEYWORDS -DQT_NO_CAST_FROM_ASCII" CACHE STRING "")
# One translation unit for a whole program is several times faster to build.
set(CMAKE_UNITY_BUILD ON CACHE BOOL "")
set(CMAKE_UNITY_BUILD_BATCH_SIZE 0 CACHE STRING "")
