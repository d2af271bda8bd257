# A user's project. run.sh copies it out of the checkout, together with three examples.
cmake_minimum_required(VERSION 3.16)
project(user C CXX)

find_package(lbcert ${WANTED} REQUIRED)
# As when two parts of a project both ask.
find_package(lbcert REQUIRED)

add_executable(in_c intervals.c)
target_link_libraries(in_c PRIVATE lbcert::lbcert)

add_executable(in_cxx seriation.cpp)
target_compile_features(in_cxx PRIVATE cxx_std_17)
target_link_libraries(in_cxx PRIVATE lbcert::lbcert)

add_executable(hosted repair_file.c)
target_link_libraries(hosted PRIVATE lbcert::hosted)
