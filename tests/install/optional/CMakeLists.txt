cmake_minimum_required(VERSION 3.25)
project(Optional CXX)

find_package(Rastrum QUIET)
if(NOT Rastrum_FOUND AND NOT TARGET Rastrum::engine)
  message(STATUS "Going on without Rastrum: ${Rastrum_NOT_FOUND_MESSAGE}")
endif()
