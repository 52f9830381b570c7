# The strict flags with clang, as C++20, without RTTI or exceptions, and in Qt's own strict mode.
# That mode removes what Qt has deprecated. The warning is off, since clang 19 gives it inside GCC 12's std::stable_sort.
include("${CMAKE_CURRENT_LIST_DIR}/strict.cmake")
set(CMAKE_CXX_COMPILER clang++-19 CACHE STRING "")
set(CMAKE_CXX_FLAGS "${CMAKE_CXX_FLAGS} -std=c++20 -fno-rtti -fno-exceptions -Wno-deprecated-declarations -DQT_ENABLE_STRICT_MODE_UP_TO=0x060c00" CACHE STRING "" FORCE)
