# Configures only where both versions of Qt are installed.
cmake_minimum_required(VERSION 3.16)
project(probe CXX)
find_package(Qt5 5.15 REQUIRED COMPONENTS Quick)
find_package(Qt6 REQUIRED COMPONENTS Quick)
