# cmake -B build -DCMAKE_PREFIX_PATH=PREFIX && cmake --build build
cmake_minimum_required(VERSION 3.16)
project(example C)

find_package(pyerr 0.1 REQUIRED)

add_executable(program ../raise_and_fetch.c)
target_link_libraries(program PRIVATE pyerr::pyerr)

add_executable(program_static ../raise_and_fetch.c)
target_link_libraries(program_static PRIVATE pyerr::static)
