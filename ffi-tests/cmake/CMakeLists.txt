# A user's project that builds lbcert itself. run.sh copies it out of the checkout, with two examples.
cmake_minimum_required(VERSION 3.16)
project(user C)

if(DEFINED REPOSITORY)
    include(FetchContent)
    FetchContent_Declare(lbcert GIT_REPOSITORY "${REPOSITORY}" GIT_TAG "${COMMIT}")
    FetchContent_MakeAvailable(lbcert)
else()
    add_subdirectory("${CHECKOUT}" lbcert)
endif()

foreach(target IN ITEMS lbcert static shared)
    if(TARGET lbcert::${target})
        add_executable(with_${target} intervals.c)
        target_link_libraries(with_${target} PRIVATE lbcert::${target})
    endif()
endforeach()

if(TARGET lbcert::hosted)
    add_executable(with_hosted EXCLUDE_FROM_ALL repair_file.c)
    target_link_libraries(with_hosted PRIVATE lbcert::hosted)
endif()
