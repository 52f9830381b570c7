# The strict flags with clang, as C++20, without RTTI or exceptions, and in Qt's own strict mode.
include("${CMAKE_CURRENT_LIST_DIR}/strict.cmake")
set(CMAKE_CXX_COMPILER clang++ CACHE STRING "")
set(CMAKE_CXX_FLAGS "${CMAKE_CXX_FLAGS} -std=c++20 -fno-rtti -fno-exceptions -DQT_ENABLE_STRICT_MODE_UP_TO=0x060800 -DQT_DISABLE_DEPRECATED_UP_TO=0x060800" CACHE STRING "" FORCE)
