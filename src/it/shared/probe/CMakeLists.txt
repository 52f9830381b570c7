# Configures only where the version of Qt that it is asked for is installed.
cmake_minimum_required(VERSION 3.16)
project(probe CXX)
find_package(Qt$ENV{QT_VERSION_MAJOR} REQUIRED COMPONENTS Quick)
