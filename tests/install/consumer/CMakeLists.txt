cmake_minimum_required(VERSION 3.25)
project(Consumer CXX)

if(RASTRUM_GIT_URL)
  include(FetchContent)
  FetchContent_Declare(Rastrum GIT_REPOSITORY ${RASTRUM_GIT_URL} GIT_TAG ${RASTRUM_GIT_TAG})
  FetchContent_MakeAvailable(Rastrum)
else()
  find_package(Rastrum REQUIRED)
endif()

add_executable(consumer main.cpp released_headers.cpp)
target_link_libraries(consumer PRIVATE Rastrum::engine)
